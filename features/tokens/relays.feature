@extensions @ownUser
Feature: Tokens that are passed on
  A service trades a token or a JWT for another many times a day, and passes on what it got.

  Rule: An exchange looks at each token anew
    A server that remembers a good token, or checks only the user's, goes on after it has ended.

    @EXC-150 @must @rfc8693-2.1
    Scenario: A token that was exchanged before is not exchanged once it is revoked
      Given an app is ready to exchange a user's access token
      And the same request has worked once
      When the app sends the request after revoking the token to exchange
      Then the request is refused

    @EXC-152 @must @rfc8693-2.1 @expiryWait
    Scenario: An expired token does not stand for an acting party
      Given an app has exchanged a user's access token, beside an acting party's that expires soon
      When the app sends that exchange again after the token has expired
      Then the request is refused

  Rule: An exchange gives no more than the user's token did
    RFC 8693 leaves this to the server's policy, so these only warn.

    @EXC-154 @should @houseRule
    Scenario: A token that is bound to a certificate is not exchanged without it
      Given an app has exchanged a user's access token of another app
      When the app exchanges one that is bound to its own app's certificate
      Then the request is refused

    @EXC-156 @should @houseRule
    Scenario Outline: No other token lends its scopes
      Given an app is ready to exchange a user's access token <circumstance>
      When the app asks for the scopes of the wider token
      Then the app does not get that further scope

      Examples:
        | id       | case               | circumstance                       |
        | EXC-156a | the acting party's | beside an acting party's wider one |
        | EXC-156b | the one before it  | that it got for a wider one        |

  Rule: A JWT brings a token like that of any other grant
    Its code is often added late, beside the checks that the other grants share.

    # The section says whom the subject typically names, and has no key word for the token.
    @JWT-140 @should @rfc7523-3
    Scenario: The token stands for the user whom the JWT is about
      Given an app holds an access token from a JWT
      When the app trades a JWT about another user
      Then the two tokens stand for different users

    @JWT-142 @must @rfc6749-5.2
    Scenario: A JWT brings nothing to an app that was not given that grant
      Given an app is ready to trade a JWT about a user for a token
      When an app without that grant sends that JWT, or one of its own
      Then none of those requests is served

    @JWT-144 @should @rfc6749-5.2
    Scenario: A JWT brings no scope that does not exist
      Given an app may ask for scopes from a JWT
      When the app asks for one scope and a made-up scope
      Then the app does not get that further scope
