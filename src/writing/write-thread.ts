import { workerData } from 'node:worker_threads';
import { WriteQueue } from './write-queue';

new WriteQueue(workerData as SharedArrayBuffer).serve();
