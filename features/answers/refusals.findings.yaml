valid-grant-refused-on-some-path:
  title: A valid code or refresh token is refused on some path
  severity: medium
  harm: Some apps cannot sign their users in, or lose them at a refresh.
  fix: Compare the refused request with one that works, and find what the token endpoint does differently for its app, scopes or origin.
  promise: works
  scenarios: [ANS-190]
  symptomOf:
    [
      grant-fails,
      refresh-fails,
      later-refresh-fails,
      credentials-refused-on-some-paths,
      code-fails-on-some-visits,
      pkce-lost-on-some-visits,
      code-expires-early,
      refresh-needs-access-token,
      revocation-too-wide,
      failed-refresh-spends-token,
      overlap-fails,
      dpop-token-not-issued,
      AUT-150,
      AUT-715,
      CLI-010,
      CLI-040,
      DEV-010,
      PKC-010,
      PKC-020,
    ]
