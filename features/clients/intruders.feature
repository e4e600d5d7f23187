Feature: Every kind of intruder
  A thief chooses whom to come as, how to authenticate, and which of the victim's tokens to bring.

  Rule: What belongs to one app is refused to another, however that one authenticates
    A server that reads the caller's id from just one place finds none there, and may compare nothing.

    @CLI-300 @core @must @rfc6749-4.1.3 @ownUser
    Scenario: A code is refused to an app that sends its secret in the body
      Given a confidential app is ready to exchange a code
      When an intruder that proves itself by a secret in the body sends the request
      Then the request is refused

    @CLI-302 @core @must @rfc6749-6 @ownUser
    Scenario Outline: A refresh token is refused to every kind of other app
      Given a confidential app is ready to use a refresh token
      When an intruder that proves itself <case> sends the request
      Then the request is refused

      Examples:
        | id       | case                    |
        | CLI-302a | by a secret in the body |
        | CLI-302b | by a private key        |

    @CLI-305 @core @must @rfc7009-2.1 @ownUser
    Scenario Outline: No kind of other app revokes a token
      Given a confidential app holds a refresh token for a user
      When an intruder that proves itself <case> asks to revoke that refresh token
      Then the refresh token still works

      Examples:
        | id       | case                    |
        | CLI-305a | by a secret in the body |
        | CLI-305b | by a private key        |

    @INT-210 @core @should @rfc7662-4 @ownUser
    Scenario: An app that is no API learns nothing of another app's refresh token
      Given an API is ready to ask about an active refresh token
      When an app that is no API asks about that token instead
      Then the token is not reported as active

  Rule: A refresh token that was used is guarded like a new one
    Servers answer a repeated refresh with other code, and a used token is the likeliest to be lying around.

    @REF-100 @core @must @rfc6749-6 @ownUser
    Scenario Outline: A used refresh token serves nobody else
      Given an app with a secret is ready to use a refresh token
      And the same request has worked once
      When <request>
      Then the request is refused

      Examples:
        | id       | case         | request                                                  |
        | REF-100a | another app  | another app sends the request                            |
        | REF-100b | the id alone | the app sends the request with its id but no credentials |

    @REV-200 @core @must @rfc7009-2.1 @ownUser
    Scenario: Another app cannot end a grant by revoking its used refresh token
      Given a confidential app holds a refresh token for a user
      When the app refreshes, and another app asks to revoke the refresh token that it used
      Then the refresh token still works

  Rule: A public app stays public, and keeps to its grants
    Anyone can act as it, and any secret will match where none is stored.

    @CLI-310 @core @must @rfc6749-4.4
    Scenario Outline: A secret brings a public app no token of its own
      Given a confidential app is ready to ask for a token of its own
      When a public app sends it with <case>
      Then the request is refused

      Examples:
        | id       | case                          |
        | CLI-310a | a made-up secret in the body  |
        | CLI-310b | an empty secret by HTTP Basic |

    @CLI-320 @core @must @rfc6749-5.2 @ownUser
    Scenario Outline: No grant is open to a public app that was not given it
      Given a public app may not get a token <case>
      When the app tries that all the same
      Then the app gets no token that way

      Examples:
        | id       | case             |
        | CLI-320a | from a password  |
        | CLI-320b | from a device    |
        | CLI-320c | from an exchange |

  Rule: Credentials that belong to nobody open no endpoint
    A server that finds no app, or no secret, has nothing to compare and must not take that for a match.

    @CLI-330 @core @must @rfc7662-2.1
    Scenario Outline: They learn nothing about a token
      Given an API with a secret is ready to ask about an active access token
      When <request>
      Then the token is not reported as active

      Examples:
        | id       | case                       | request                                                   |
        | CLI-330a | an unknown app             | the request is sent in the name of an unknown app         |
        | CLI-330b | a public app with a secret | a public app sends it with a made-up secret by HTTP Basic |
        | CLI-330c | a made-up bearer token     | the request is sent under a made-up bearer token          |

    @CLI-335 @core @must @rfc7009-2.1 @ownUser
    Scenario Outline: They revoke nothing
      Given an app with a secret is ready to revoke its refresh token
      When <request>
      Then the refresh token still works

      Examples:
        | id       | case            | request                                                      |
        | CLI-335a | an unknown app  | the request is sent in the name of an unknown app            |
        | CLI-335b | an empty secret | the app sends the request with an empty secret by HTTP Basic |

    @CLI-340 @extensions @must @rfc8628-3.1
    Scenario: They bring a device no codes
      Given a public app on a device is ready to ask for its codes
      When the request is sent in the name of an unknown app
      Then the request is refused
