@core
Feature: Exchanging codes
  A code passes through the user's browser, where it can leak. It is worth nothing to whoever finds it.

  Rule: A code works once
    Otherwise a code from a browser's history or a log opens the user's account.

    @TOK-400 @must @rfc6749-4.1.2 @rfc6749-10.5 @ownUser
    Scenario Outline: A used code is refused
      Given <app> has exchanged a code
      When the app exchanges the same code again
      Then the request is refused

      Examples:
        | id       | case               | app                |
        | TOK-400a | a confidential app | a confidential app |
        | TOK-400b | a public app       | a public app       |

    @TOK-402 @must @rfc6749-4.1.2 @ownUser
    Scenario Outline: A used code is refused, however it was asked for
      Given an app holds an access token <origin>
      When the app exchanges the same code again
      Then the request is refused

      Examples:
        | id       | case         | origin                   |
        | TOK-402a | without PKCE | from a code without PKCE |
        | TOK-402b | pushed       | from a pushed request    |

    @TOK-405 @must @rfc6749-4.1.2 @ownUser @expiryWait
    Scenario: A used code is still refused some seconds later
      Given an app has exchanged a code
      When the app exchanges the same code again 3 seconds later
      Then the request is refused

    @TOK-410 @must @rfc6749-5.2 @ownUser
    Scenario: A used code is reported as an invalid grant
      Given an app has exchanged a code
      When the app exchanges the same code again
      Then the error is "invalid_grant"

    @TOK-420 @must @rfc6749-4.1.2 @ownUser @serial
    Scenario: A code works once even when requests race
      Given an app is ready to exchange a code
      When the app sends the request 6 times at once
      Then at most one of them brings a token

  Rule: A code that comes back ends the access that it gave
    One of its two users is a thief, and the server cannot tell which.

    @TOK-430 @should @rfc6749-4.1.2 @rfc6749-10.5 @ownUser
    Scenario: Replaying a code revokes its access token
      Given an app has exchanged a code
      When the app exchanges the same code again
      Then the token no longer works

    @TOK-440 @should @rfc6749-4.1.2 @ownUser
    Scenario: Replaying a code revokes its refresh token
      Given an app has exchanged a code for a refresh token
      When the app exchanges the same code again
      Then the refresh token no longer works

    @TOK-445 @should @rfc6749-4.1.2 @ownUser
    Scenario Outline: Replaying a public app's code revokes its tokens
      Given a public app has exchanged a code for a refresh token
      When the app exchanges the same code again
      Then the <token> no longer works

      Examples:
        | id       | case              | token         |
        | TOK-445a | the access token  | token         |
        | TOK-445b | the refresh token | refresh token |

  Rule: A code works only as it was issued
    It is tied to one app and one redirect address, so a code that was diverted is useless.

    @TOK-450 @must @rfc6749-4.1.3 @rfc6749-10.5 @ownUser
    Scenario Outline: Only the code's own app can exchange it
      Given a confidential app is ready to exchange a code
      When <other> sends the request
      Then the request is refused

      Examples:
        | id       | case         | other        |
        | TOK-450a | another app  | another app  |
        | TOK-450b | a public app | a public app |

    @TOK-455 @must @rfc6749-4.1.3 @ownUser
    Scenario Outline: No kind of code can be exchanged by another app
      Given <holder> is ready to ask for a token <origin>
      When <theft>
      Then the request is refused

      Examples:
        | id       | case                                  | holder             | origin                   | theft                                                       |
        | TOK-455a | a public app's                        | a public app       | from a code              | another app sends the request                               |
        | TOK-455b | a public app's, by another public app | a public app       | from a code              | a public app sends the request                              |
        | TOK-455c | one without PKCE                      | an app             | from a code without PKCE | another app sends the request                               |
        | TOK-455d | a pushed one                          | an app             | from a pushed request    | another app sends the request                               |
        | TOK-455e | with the thief's own address          | a confidential app | from a code              | another app sends the request with its own redirect address |

    @TOK-460 @must @rfc6749-4.1.3 @rfc6749-10.6 @productionSafe
    Scenario Outline: The exchange must name the address that the code was sent to
      Given an app is ready to exchange a code
      When the app sends the request <flaw>
      Then the request is refused

      Examples:
        | id       | case                       | flaw                              |
        | TOK-460a | a different address        | with a different redirect address |
        | TOK-460b | another registered address | with its other registered address |
        | TOK-460c | no address                 | with no redirect address          |

    @TOK-465 @must @rfc6749-4.1.3 @productionSafe
    Scenario Outline: Every kind of code is tied to its exact address
      Given <holder> is ready to ask for a token <origin>
      When the app sends the request <flaw>
      Then the request is refused

      Examples:
        | id       | case                              | holder       | origin                   | flaw                                           |
        | TOK-465a | a public app's                    | a public app | from a code              | with a different redirect address              |
        | TOK-465b | one without PKCE                  | an app       | from a code without PKCE | with a different redirect address              |
        | TOK-465c | one without PKCE, with no address | an app       | from a code without PKCE | with no redirect address                       |
        | TOK-465d | a pushed one                      | an app       | from a pushed request    | with a different redirect address              |
        | TOK-465e | an added parameter                | an app       | from a code              | with a parameter added to the redirect address |

    @TOK-467 @must @rfc6749-4.1.3 @ownUser
    Scenario Outline: A failed try leaves a code as strictly bound as before
      Given an app with a secret is ready to exchange a code
      And a first try <first> has failed
      When <second>
      Then the request is refused

      Examples:
        | id       | case                | first               | second                                                   |
        | TOK-467a | to its app          | by another app      | another app sends the request                            |
        | TOK-467b | to its app's secret | with a wrong secret | the app sends the request with its id but no credentials |

    @TOK-470 @must @rfc6749-4.1.3 @ownUser
    Scenario Outline: Only a real code can be exchanged
      Given an app is ready to exchange a code
      When the app sends the request <flaw>
      Then the request is refused

      Examples:
        | id       | case            | flaw                               |
        | TOK-470a | a tampered code | with a tampered "code"             |
        | TOK-470b | an access token | with an access token as its "code" |
        | TOK-470c | a refresh token | with a refresh token as its "code" |

    @TOK-480 @must @rfc6749-5.2 @ownUser
    Scenario Outline: A code that does not fit is reported as an invalid grant
      Given an app is ready to exchange a code
      When <mistake>
      Then the error is "invalid_grant"

      Examples:
        | id       | case                | mistake                                                     |
        | TOK-480a | a tampered code     | the app sends the request with a tampered "code"            |
        | TOK-480b | another app's code  | another app sends the request                               |
        | TOK-480c | a different address | the app sends the request with a different redirect address |
