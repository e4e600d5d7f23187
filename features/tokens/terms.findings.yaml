grant-ignores-requested-scope:
  title: One grant gives other scopes than those that were asked for
  severity: medium
  harm: The app lacks the access that the user agreed to, and holds access that nobody asked for.
  fix: Keep the requested scopes with the grant, and use the default ones only where none were named.
  cwe: 863
  promise: scopes
  scenarios: [SCO-130]
  symptomOf: [scope-differs-silently]

grant-serves-any-resource:
  title: One grant issues tokens for a resource that the server refuses in a link
  severity: medium
  harm: An app names any API that trusts this server, and gets a token for it.
  fix: Check resource against the same list at every grant, and answer invalid_target.
  cwe: 863
  scenarios: [RES-035]

lifetime-overstated:
  title: A token ends sooner than its app is told
  severity: medium
  harm: The app goes on using a token that has expired, and its calls fail.
  fix: When a token is handed out again, put the time that it has left in expires_in.
  promise: works
  scenarios: [TOK-235]
  explainedBy:
    TOK-235a: [INT-035a]
