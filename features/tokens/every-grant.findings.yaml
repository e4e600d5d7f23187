later-refresh-fails:
  scenarios: [GRA-010]
  explainedBy:
    GRA-010: [refresh-fails, credentials-refused-on-some-paths]

code-not-bound-to-app:
  scenarios: [GRA-020]

refresh-token-not-bound-to-app:
  scenarios: [GRA-030]

any-app-revokes:
  scenarios: [GRA-040]
  explainedBy:
    GRA-040: [revocation-not-authenticated, refused-revocation-takes-effect]

revoked-token-works:
  scenarios: [GRA-050]

revocation-spares-access-token:
  scenarios: [GRA-055]
  explainedBy:
    GRA-055: [revoked-token-works]

replay-misses-part-of-grant:
  scenarios: [GRA-060]

refresh-token-reusable:
  scenarios: [GRA-070]

disabled-user-keeps-access:
  scenarios: [GRA-080a]

new-password-keeps-access:
  scenarios: [GRA-080b]
