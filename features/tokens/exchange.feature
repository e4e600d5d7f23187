@extensions
Feature: Exchanging one token for another
  A service that was called with a user's token trades it for one that fits the next service.

  Rule: A good token is exchanged
    The answer has to say what kind of token came back.

    @EXC-010 @must @rfc8693-2.2.1 @productionSafe
    Scenario: An access token is exchanged for one that works
      Given an app is ready to exchange a user's access token
      When the app sends the request
      Then the app gets an access token that works

    @EXC-015 @should @rfc8693-2.1 @productionSafe
    Scenario: An exchange leaves the old token working
      Given an app is ready to exchange a user's access token
      When the app sends the request
      Then the token that was exchanged still works

    @EXC-020 @must @rfc8693-2.2.1 @productionSafe
    Scenario: The answer names the type of the new token
      Given an app is ready to exchange a user's access token
      When the app sends the request
      Then the answer says what type of token was issued, and how to use it

    @EXC-021 @must @rfc8693-2.2.1
    Scenario: A token that opens nothing is not called a bearer token
      Given an app is ready to exchange a user's access token
      When the app sends the request with "requested_token_type" set to "urn:ietf:params:oauth:token-type:id_token"
      Then an ID token that comes has the type N_A, unless it works as an access token

    @EXC-022 @should @rfc8693-2.2.1 @productionSafe
    Scenario: The answer says how long the new token lasts
      Given an app is ready to exchange a user's access token
      When the app sends the request
      Then the answer says how long the new token lasts

    @EXC-025 @must @rfc8693-2.2.1 @productionSafe
    Scenario: The new token has the scopes that the app believes it has
      Given an app is ready to exchange a user's access token
      When the app sends the request for the scopes that it already has
      Then the token has just the scopes that the app was led to expect

  Rule: Nothing else is exchanged
    Otherwise an exchange would turn a worthless token into a good one.

    @EXC-030 @must @rfc8693-2.1 @rfc8693-2.2.2 @ownUser
    Scenario Outline: A flawed exchange brings no token
      Given an app is ready to exchange a user's access token
      When the app sends the request <flaw>
      Then the request is refused

      Examples:
        | id       | case                  | flaw                                      |
        | EXC-030a | a tampered token      | with a tampered "subject_token"           |
        | EXC-030b | a revoked token       | after revoking the token to exchange      |
        | EXC-030c | no type for the token | without "subject_token_type"              |
        | EXC-030d | a made-up actor       | with a made-up token for the acting party |
        | EXC-030e | no type for the actor | with no type for the acting party         |

    @EXC-033 @must @rfc8693-2.1
    Scenario: A refresh token does not pass for an access token
      Given an app is ready to exchange a user's access token, and holds its refresh token
      When the app sends the request with the refresh token in place of the access token
      Then the request is refused

    @EXC-035 @must @rfc8693-2.1 @expiryWait
    Scenario: An expired token is not exchanged
      Given an app has exchanged a user's access token that expires soon
      When the app sends that exchange again after the token has expired
      Then the request is refused

    @EXC-037 @should @houseRule
    Scenario: A token that is bound to a key is not exchanged without it
      Given an app is ready to exchange a user's access token that is bound to a proof key
      When the app sends the request with no proof
      Then the request is refused

    @EXC-040 @must @rfc8693-2.1 @rfc6749-3.2.1
    Scenario: An exchange takes the app's credentials
      Given an app with a secret is ready to exchange a user's access token
      When the app sends the request with a wrong secret
      Then the request is refused

    @EXC-050 @must @rfc8693-2.2.2 @productionSafe
    Scenario: A bad token is reported as an invalid request
      Given an app is ready to exchange a user's access token
      When the app sends the request with a tampered "subject_token"
      Then the error is "invalid_request"

    @EXC-060 @should @rfc8693-2.2.2 @productionSafe
    Scenario: An audience that the server will not serve is reported as an invalid target
      Given an app is ready to exchange a user's access token
      When the app sends the request with "audience" set to "https://grantcheck.invalid/"
      Then the error is "invalid_target", unless the request succeeds
