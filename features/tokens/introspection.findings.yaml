live-token-inactive:
  title: A live token is described as inactive
  severity: medium
  harm: APIs that ask refuse good tokens.
  fix: 'Answer active: true for a token that works.'
  promise: works
  scenarios: [INT-010, INT-045, INT-047]
  symptomOf: [TOK-010]

introspection-malformed:
  title: A token's description has the wrong form
  severity: low
  harm: Typed libraries fail to read it, or misread active.
  fix: Answer JSON with a boolean in active, numbers for times and one string for scope.
  scenarios: [INT-020]

introspection-untrue:
  title: A token's description disagrees with what was issued
  severity: medium
  harm: APIs decide on the wrong app, scopes or expiry.
  fix: Describe the token from its own record.
  cwe: 345
  promise: scopes
  scenarios: [INT-030, INT-035]
  symptomOf: [SCO-015, INT-030b]

scope-differs-silently:
  scenarios: [INT-030b]

introspection-trusts-hint:
  title: A wrong hint hides a live token from introspection
  severity: medium
  harm: An API that guesses the type wrongly refuses a good token.
  fix: When token_type_hint finds nothing, look among all the other types of token.
  scenarios: [INT-040]
  symptomOf: [live-token-inactive]
  explainedBy:
    INT-040b: [HIS-100c]

unknown-token-active:
  title: A token that was never issued is described as active
  severity: critical
  harm: Anyone can make up a token that APIs accept.
  fix: 'Answer active: true only for a token that the server issued, matched or verified in full.'
  cwe: 287
  promise: forgery
  scenarios: [INT-050, INT-055]
  explainedBy:
    INT-055: [JAT-100]

revoked-token-active:
  title: A revoked token is described as active
  severity: high
  harm: APIs that ask go on accepting it.
  fix: 'Check for revocation before answering active: true.'
  cwe: 613
  promise: sign-out
  scenarios: [INT-060, INT-062, INT-064]
  symptomOf: [INT-050a, REV-030a, revoked-token-works]

expired-token-active:
  title: An expired token is described as active
  severity: high
  harm: APIs that ask go on accepting it.
  fix: 'Check the expiry before answering active: true.'
  cwe: 613
  promise: expiry
  scenarios: [INT-070, INT-072, INT-074]
  symptomOf: [INT-050a, expired-token-works]

introspection-errs-on-bad-token:
  title: Asking about a bad token is answered with an error
  severity: low
  harm: APIs take a bad token for an outage.
  fix: 'Answer 200 with active: false.'
  scenarios: [INT-080]

introspection-tells-too-much:
  title: A dead token's details are still given out
  severity: low
  harm: Whoever finds an old token learns whose it was.
  fix: 'For an inactive token, answer with active: false alone.'
  cwe: 200
  scenarios: [INT-090]
  symptomOf: [INT-060, AUT-715a]

introspection-not-authenticated:
  title: Anyone can ask about a token
  severity: high
  harm: A stranger can test stolen or guessed tokens, and learn whose they are.
  fix: Authenticate every caller of the introspection endpoint.
  cwe: 306
  promise: credentials
  scenarios: [INT-100, INT-102, INT-104]
  ifAccepted: [INT-110]
  symptomOf: [CLI-050a, MTL-026]

client-failure-misreported:
  scenarios: [INT-110]

used-refresh-token-active:
  title: A refresh token that has been replaced is described as active
  severity: low
  harm: Whoever asks believes that a spent token still works.
  fix: Apply the token endpoint's checks of a refresh token at introspection too.
  scenarios: [INT-066]
  symptomOf: [INT-060b, refresh-token-reusable]

any-app-introspects:
  title: Any app can ask about another app's token
  severity: medium
  harm: An app can test tokens that it has come across, and learn whose they are.
  fix: Answer only the APIs that a token is meant for, and its own app.
  cwe: 863
  promise: apps
  scenarios: [INT-106]
  symptomOf: [INT-100a]
  explainedBy:
    INT-106: [INT-060a]
