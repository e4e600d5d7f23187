expired-token-works:
  title: An expired access token keeps working
  severity: high
  harm: A token that leaks gives access beyond its lifetime, and perhaps for ever.
  fix: Check the expiry wherever a token is accepted. If some seconds of leeway are intended, state them in expiryLeewaySeconds.
  cwe: 613
  promise: expiry
  scenarios: [EXP-010, EXP-012, EXP-014]
  ifAccepted: [BEA-080]

refresh-needs-access-token:
  title: A refresh token stops working with its access token
  severity: medium
  harm: Users have to sign in again each time that an access token ends.
  fix: Keep a refresh token's record apart from its access token's.
  promise: works
  scenarios: [EXP-020]

expired-code-works:
  title: An expired code still works
  severity: high
  harm: An unused code in a log or a browser's history gives access long afterwards.
  fix: Refuse a code that is past its lifetime, which should be ten minutes at most.
  cwe: 613
  promise: expiry
  scenarios: [EXP-030, EXP-035]
  ifAccepted: [EXP-040]

bad-grant-misreported:
  scenarios: [EXP-040, EXP-060]

expired-refresh-token-works:
  title: An expired refresh token still works
  severity: high
  harm: A refresh token that leaks gives access for ever.
  fix: Check the refresh token's expiry at each refresh.
  cwe: 613
  promise: expiry
  scenarios: [EXP-050, EXP-055]
  ifAccepted: [EXP-060]
