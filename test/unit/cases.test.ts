import { describeCases } from '../support/cases';

describeCases('with debug information', { flags: ['-g'] });

describeCases('with -parameters alone', {
  flags: ['-g:source,lines', '-parameters'],
  only: /constructors|captures|members|implicit|wording/,
});

describeCases('with no variable names', {
  flags: ['-g:source,lines'],
  only: /constructors|captures|flow|jspecify/,
});
