introspection-times-move:
  title: Introspection dates a token from the question, and not from its issue
  severity: medium
  harm: An API that keeps the answer until exp takes the token after it has expired.
  fix: Store iat and exp with the token, and report those.
  cwe: 613
  scenarios: [INT-220]
  symptomOf: [use-prolongs-token, introspection-untrue]

refresh-moves-login-time-in-token:
  title: A refresh makes an old login look new in the access token
  severity: medium
  harm: An API that demands a recent login accepts a token that was only refreshed.
  fix: Store auth_time with the grant, and copy it into each access token.
  cwe: 287
  scenarios: [JAT-060]
  symptomOf: [refresh-changes-sign-in]

refresh-copies-times:
  title: A refreshed token has the times of the old one
  severity: medium
  harm: The app is promised time that its token lacks, and APIs misjudge the token's age.
  fix: Set iat and exp anew for each access token, and state in expires_in what is left.
  promise: works
  scenarios: [TOK-237]
  symptomOf: [later-token-dead, lifetime-overstated]
