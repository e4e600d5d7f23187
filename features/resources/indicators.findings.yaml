resource-token-fails:
  title: A token does not open the resource that it was asked for
  severity: medium
  harm: Apps that name their resource cannot use it.
  fix: Issue the token for the audience that the resource parameter names.
  promise: works
  scenarios: [RES-010]
  explainedBy:
    RES-010b: [AUT-730]
    RES-010: [JAT-030]

token-has-no-audience:
  title: A token is not restricted to the resource that it was asked for
  severity: medium
  harm: One API can replay the tokens that it receives at another.
  fix: Set the token's audience from the resource parameter.
  cwe: 863
  scenarios: [RES-020, RES-025]
  symptomOf: [JAT-030c]
  explainedBy:
    RES-025: [JAT-110]

bad-resource-misreported:
  title: A malformed resource is not reported as an invalid target
  severity: low
  harm: The app's mistake goes unnoticed, or unexplained.
  fix: Answer invalid_target unless resource is an absolute URI with no fragment.
  cwe: 20
  scenarios: [RES-030]

resource-metadata-malformed:
  title: An API's description of itself is malformed or sparse
  severity: low
  harm: Apps cannot discover how to get access to it.
  fix: Serve application/json with status 200, with members of the standard types, scopes_supported and resource_name.
  scenarios: [PRM-010, PRM-030, PRM-040]

resource-metadata-wrong-resource:
  title: An API's description names a different resource
  severity: medium
  harm: Careful apps refuse it, and others ask for tokens for the wrong API.
  fix: Set resource to exactly the identifier from which the description's address is made.
  cwe: 346
  scenarios: [PRM-020]

grant-moves-to-another-resource:
  title: A grant for one API brings a token that opens another
  severity: high
  harm: An app reaches an API that the user never agreed to.
  fix: Store the resources with the code and the refresh token, and issue tokens only for those.
  cwe: 863
  promise: scopes
  scenarios: [RES-040, RES-045, RES-046, RES-050]
  symptomOf: [RES-020]
  explainedBy:
    RES-050b: [JAT-110]

refresh-loses-resource:
  title: After a refresh, the token no longer opens the API of its grant
  severity: medium
  harm: An app that does not repeat the resource is shut out as soon as its first token expires.
  fix: Store the resource with the refresh token, and use it when a refresh names none.
  promise: works
  scenarios: [RES-047]
  symptomOf: [RES-045, RES-046a]
