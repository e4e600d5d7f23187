introspection-untrue-on-some-path:
  title: Some tokens are not described as they were issued
  severity: medium
  harm: APIs decide on the wrong app, scopes or expiry.
  fix: Describe every token from its own record, whichever grant brought it.
  cwe: 345
  promise: scopes
  scenarios: [ANS-120]
  symptomOf:
    [
      introspection-untrue,
      scope-differs-silently,
      grants-mixed-up,
      token-shared-by-apps,
      refresh-follows-later-grant,
    ]
  explainedBy:
    ANS-120: [later-refresh-changes-scopes, overlap-mixes-users, POL-010]

own-token-names-user:
  title: An app's own token is described with the name of a user
  severity: medium
  harm: An API that goes by that name lets the app act as a user who never allowed it.
  fix: Leave the username out of a token that no user authorized, unless the app is set up to run as that user.
  cwe: 345
  scenarios: [ANS-122]
  symptomOf: [introspection-untrue, introspection-untrue-on-some-path, grants-mixed-up, overlap-mixes-users]

introspection-tells-too-much:
  scenarios: [ANS-130]

jwt-untrue-on-some-path:
  title: Some JWT access tokens lack a claim, or disagree with their response
  severity: medium
  harm: APIs decide on the wrong app, scopes or expiry.
  fix: Build the JWT and the token response from the same record, for each grant and for a refresh.
  cwe: 345
  scenarios: [ANS-140]
  symptomOf: [JAT-030]

refresh-changes-scopes-on-some-path:
  title: Some refreshes do not keep to the scopes of their grant
  severity: high
  harm: An app gains access that the user never allowed, or loses access that it needs.
  fix: Store the scopes with the refresh token, whichever grant issued it, and read them from there alone.
  cwe: 269
  promise: scopes
  scenarios: [ANS-150]
  symptomOf:
    [
      scope-added-at-refresh,
      refresh-changes-scopes,
      later-refresh-adds-scope,
      later-refresh-changes-scopes,
      AUT-740,
      refresh-token-narrowed,
      scope-differs-silently,
    ]

introspection-malformed:
  scenarios: [ANS-125]
