exchange-subject-not-checked:
  scenarios: [EXC-150]

exchange-takes-expired-actor:
  title: An expired token stands for the acting party in an exchange
  severity: high
  harm: Whoever once held a service's token can act as that service for good.
  fix: Check the actor_token as the subject_token is checked.
  cwe: 613
  promise: expiry
  scenarios: [EXC-152]
  symptomOf: [EXC-035, EXC-030d]

exchange-drops-binding:
  scenarios: [EXC-154]

exchange-borrows-scopes:
  title: An exchange brings scopes of another token than the one that was exchanged
  severity: medium
  harm: A service that was handed little access gets more of the user's account.
  fix: Limit the new token to the scopes of the subject_token itself.
  cwe: 269
  scenarios: [EXC-156]
  symptomOf: [EXC-110]

assertion-gives-wrong-user:
  title: A token that is traded for a JWT does not stand for the user whom the JWT is about
  severity: high
  harm: A service acts on the wrong account.
  fix: Take the token's user from the sub of the JWT, and keep no token by its app alone.
  cwe: 863
  promise: users
  scenarios: [JWT-140]

assertion-grant-open-to-all:
  title: An app that was not given the JWT grant can use it
  severity: high
  harm: An app gets the tokens of users who never saw it.
  fix: Compare the grant type with those of the app that authenticates, as for the other grants.
  cwe: 863
  scenarios: [JWT-142]
  symptomOf: [TOK-070]

assertion-grant-takes-any-scope:
  title: A JWT is traded for a token with any scope that is asked for
  severity: medium
  harm: An app gets scopes that nobody gave it.
  fix: Check the scope of the JWT grant as that of the other grants.
  cwe: 863
  scenarios: [JWT-144]
  symptomOf: [SCO-040]
