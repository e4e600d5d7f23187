later-refresh-fails:
  title: A refresh token that a refresh brought stops working too soon
  severity: medium
  harm: Users have to log in again for no reason that they can see.
  fix: Treat a refresh token from a refresh like the first, and spend it only in a refresh.
  promise: works
  scenarios: [HIS-100, HIS-110]
  symptomOf: [refresh-fails]
  explainedBy:
    HIS-110: [refresh-needs-access-token]

later-refresh-adds-scope:
  title: An app can add a scope at a later refresh
  severity: high
  harm: An app gains access that the user never allowed, by refreshing twice.
  fix: Copy the grant's scopes to each new refresh token, and check every refresh against them.
  cwe: 269
  promise: scopes
  scenarios: [HIS-130]
  symptomOf: [scope-added-at-refresh, HIS-150]

later-refresh-changes-scopes:
  title: A later refresh brings other scopes than the app expects
  severity: medium
  harm: The app loses access that the user gave, or holds more than it knows.
  fix: Copy the grant's scopes to each new refresh token, and narrow only the access token.
  promise: scopes
  scenarios: [HIS-140, HIS-150]
  symptomOf: [refresh-changes-scopes, scope-differs-silently]
  explainedBy:
    HIS-140b: [refresh-token-narrowed]

rotated-token-not-bound-to-app:
  title: One app can use another app's refresh token once it was rotated
  severity: high
  harm: A refresh token that leaks is good for any app that finds it.
  fix: Copy the client_id to each new refresh token, and compare it at every refresh.
  cwe: 863
  promise: apps
  scenarios: [HIS-160]
  symptomOf: [refresh-token-not-bound-to-app]
  explainedBy:
    HIS-160: [CLI-060c]

refresh-reaches-another-api:
  title: A refresh brings a token for an API that the user never allowed
  severity: high
  harm: An app that was let into one API lets itself into the others.
  fix: Copy the grant's resources to each new refresh token, and refuse any other with invalid_target.
  cwe: 863
  promise: scopes
  scenarios: [HIS-170]
  symptomOf: [grant-moves-to-another-resource, token-has-no-audience, audience-not-checked]

history-answered-badly:
  title: A request gets the wrong kind of refusal after earlier steps
  severity: low
  harm: Apps cannot tell whether to try again or to ask the user.
  fix: Answer 400 with invalid_grant for a code or token that is no good, and invalid_scope for a scope.
