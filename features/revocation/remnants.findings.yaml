revocation-spares-older-refresh-token:
  title: An older refresh token works after its replacement was revoked
  severity: medium
  harm: A thief who copied a refresh token keeps the access after the user has signed out.
  fix: At a revocation, end every refresh token of the grant.
  cwe: 613
  scenarios: [REV-240]
  symptomOf: [revoked-token-works, later-revocation-does-nothing, ended-token-comes-back]

reuse-spares-access-token:
  title: The reuse of a refresh token leaves the grant's access token working
  severity: low
  harm: A thief who refreshed first keeps the access until that token expires.
  fix: At a reuse, end the access tokens of the grant along with its refresh token.
  cwe: 613
  scenarios: [SEC-345]
  symptomOf: [refresh-reuse-not-detected, refresh-token-reusable]

disconnect-keeps-access:
  scenarios: [REV-610]

disabled-user-keeps-access:
  scenarios: [POL-130]
