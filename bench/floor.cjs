// The least that any instrumenter on Node must do: read every class, and overwrite three in four.
const { readdirSync, readFileSync, writeFileSync } = require('node:fs');

let seen = 0;

function visit(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) {
      visit(path);
    } else if (path.endsWith('.class')) {
      const bytes = readFileSync(path);
      if (seen++ % 4 !== 3) writeFileSync(path, bytes, { flag: 'r+' });
    }
  }
}

visit(process.argv[2]);
