issuer-not-named:
  scenarios: [ANS-020]
  explainedBy:
    ANS-020: [error-state-changed]

password-reposted:
  scenarios: [ANS-030]

state-lost-on-some-path:
  title: Some answers to an app lack its state, or change it
  severity: medium
  harm: Careful apps reject those answers, and others learn to do without their defence against forged ones.
  fix: Add the request's state, unchanged, wherever a code, a token or an error is sent to an app.
  cwe: 352
  scenarios: [ANS-010]
  symptomOf: [state-not-returned, state-missing-from-errors, state-lost-on-some-visits, error-state-changed]

posted-answer-cacheable:
  title: The page that posts a code to the app may be cached
  severity: low
  harm: The code or token stays in the browser's cache, and the back button posts it again.
  fix: 'Send Cache-Control: no-store with the page for response_mode=form_post.'
  cwe: 525
  scenarios: [ANS-040]
