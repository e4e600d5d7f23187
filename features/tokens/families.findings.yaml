revocation-misses-part-of-grant:
  scenarios: [REV-210]

replay-misses-part-of-grant:
  title: Replaying a code leaves some of its tokens working
  severity: medium
  harm: A thief who was first with the code keeps the access, though the server has seen the theft.
  fix: Store the grant with every code and token, and at a replay end all that have it.
  cwe: 613
  scenarios: [TOK-620, TOK-622, TOK-625]
  symptomOf: [code-replay-revokes-nothing, code-reusable, replay-spares-refreshed-tokens]
  explainedBy:
    TOK-620: [used-code-forgotten]

refresh-reuse-not-detected:
  scenarios: [SEC-330, SEC-332]

used-refresh-token-forgotten:
  scenarios: [SEC-335]

revocation-too-wide:
  scenarios: [REV-220, SEC-340]

refresh-changes-holder:
  scenarios: [REF-110]
  explainedBy:
    REF-110: [overlap-mixes-users]

expired-refresh-token-works:
  scenarios: [EXP-100]
