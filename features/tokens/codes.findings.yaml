code-reusable:
  title: A used code works again
  severity: high
  harm: Whoever finds a code in a log or a browser's history gets the user's tokens.
  fix: Mark a code as used at its first exchange, and keep that mark until the code expires.
  cwe: 294
  promise: codes
  scenarios: [TOK-400, TOK-405, TOK-402]
  ifAccepted: [TOK-410]

bad-grant-misreported:
  title: A bad code, verifier, refresh token or password gets the wrong error
  severity: low
  harm: Apps cannot tell that they should send the user to sign in again.
  fix: Answer 400 invalid_grant whenever the grant is unknown, used, expired or does not match the request.
  scenarios: [TOK-410, TOK-480]

code-race:
  title: A code works several times when requests race
  severity: high
  harm: A thief who is as quick as the app gets tokens too, and nobody notices.
  fix: Check and consume the code in one atomic step.
  cwe: 367
  promise: codes
  scenarios: [TOK-420]
  symptomOf: [TOK-400, used-code-forgotten]

code-replay-revokes-nothing:
  title: Replaying a code leaves its tokens working
  severity: medium
  harm: If a thief used the code first, they keep the access.
  fix: When a used code comes again, revoke the tokens that were issued for it.
  cwe: 613
  promise: codes
  scenarios: [TOK-430, TOK-440, TOK-445]
  symptomOf: [TOK-400]

code-not-bound-to-app:
  title: One app can exchange another app's code
  severity: high
  harm: An app that obtains a code gets access that the user gave to another.
  fix: Store the client_id with the code, and compare it with the app that exchanges it.
  cwe: 863
  promise: apps
  scenarios: [TOK-450, TOK-455]
  ifAccepted: [TOK-480b]

code-not-bound-to-address:
  title: A code is exchanged without the address that it was sent to
  severity: medium
  harm: A code that was diverted to another address can be passed off as an honest one.
  fix: Store redirect_uri with the code, and require the same value at the exchange.
  cwe: 345
  promise: codes
  scenarios: [TOK-460, TOK-465]
  ifAccepted: [TOK-480c]

forged-code-accepted:
  title: Something that is not a code is exchanged for tokens
  severity: critical
  harm: Someone can get a user's tokens without having their code.
  fix: Look the whole code up, among authorization codes only.
  cwe: 287
  promise: forgery
  scenarios: [TOK-470]
  ifAccepted: [TOK-480a]

failed-try-unbinds-code:
  title: After a failed try, a code is no longer checked in full
  severity: high
  harm: A thief who is refused once gets the tokens by trying again.
  fix: After a failed exchange, either end the code or leave all that it is bound to as it was.
  cwe: 841
  promise: codes
  scenarios: [TOK-467]
  symptomOf: [TOK-450a, code-not-bound-to-app, check-dropped-at-second-try]
  explainedBy:
    TOK-467b: [CLI-060b, CLI-060]
