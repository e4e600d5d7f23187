@ownUser
Feature: All the tokens of one grant
  A server has to know which tokens belong together, whichever grant began the line and however long it has grown.

  Rule: An ending reaches the whole grant
    A server that links a token only to the next one, or to its user and app, leaves a thief the others.

    @REV-210 @core @should @rfc7009-2.1
    Scenario Outline: Revoking a refresh token ends the first access token of its grant
      Given an app holds a refresh token <origin>
      And <since>
      And the app has refreshed, and kept its first access token
      When the app revokes that refresh token
      Then the token no longer works, if access tokens can be revoked at all

      Examples:
        | id       | case                 | origin        | since                                                  |
        | REV-210a | a device's           | from a device | the app has refreshed, and kept its first access token |
        | REV-210b | two refreshes old    | from a code   | the app has refreshed, and kept its first access token |
        | REV-210c | beside a later grant | from a code   | the user has given that app a second grant             |

    @TOK-620 @core @should @rfc6749-4.1.2
    Scenario Outline: Replaying a code ends its own access token, whatever followed it
      Given an app has exchanged a code for a refresh token
      And <since>
      When the app exchanges the same code again
      Then the token no longer works

      Examples:
        | id       | case          | since                                                  |
        | TOK-620a | a refresh     | the app has refreshed, and kept its first access token |
        | TOK-620b | a later grant | the user has given that app a second grant             |

    @TOK-622 @core @should @rfc6749-4.1.2
    Scenario Outline: Replaying any kind of code ends its access token
      Given an app holds an access token <case>
      When the app exchanges the same code again
      Then the token no longer works

      Examples:
        | id       | case                     |
        | TOK-622a | from a code without PKCE |
        | TOK-622b | from a pushed request    |

    @TOK-625 @core @should @rfc6749-4.1.2
    Scenario: Replaying a code ends a refresh token that is two refreshes on
      Given a confidential app starts with tokens
      And the app refreshes with the latest refresh token
      And the app refreshes with the latest refresh token
      And the app replays the latest code
      When the app refreshes with the latest refresh token
      Then the server refuses that

  Rule: A public app's reuse is noticed in every line
    A thief picks the grant, and the way of refreshing, at which the server loses track.

    @SEC-330 @security @must @rfc9700-4.14.2
    Scenario: Using a device's old refresh token ends its replacement
      Given a public app has swapped its refresh token from a device for a new one
      When someone uses that refresh token again
      Then the new refresh token no longer works

    @SEC-332 @security @must @rfc9700-4.14.2
    Scenario: Using an old refresh token ends the one that a narrower refresh brought
      Given a public app starts with tokens
      And the app refreshes with the latest refresh token for fewer scopes
      And the app refreshes with the first refresh token
      When the app refreshes with the latest refresh token
      Then the server refuses that

    @SEC-335 @security @must @rfc9700-4.14.2
    Scenario: A used refresh token is refused when scopes are named too
      Given a public app has used its refresh token
      When someone uses that refresh token again, naming its scopes
      Then the request is refused

  Rule: An ending stops at the edge of its grant
    Otherwise one person's sign-out, or one thief's mistake, signs others out.

    @REV-220 @core @should @houseRule
    Scenario Outline: Revoking an access token spares the tokens of other grants
      Given an app holds an access token for a user
      And <bystander>
      When the app revokes that token
      Then the other token still works

      Examples:
        | id       | case                 | bystander                                           |
        | REV-220a | the user's other app | another app holds an access token for the same user |
        | REV-220b | the app's other user | the app holds an access token for another user      |

    @SEC-340 @security @should @houseRule
    Scenario Outline: The reuse of a refresh token spares the tokens of other grants
      Given a public app holds a refresh token for a user
      And <bystander>
      When the app uses that refresh token twice
      Then the other token still works

      Examples:
        | id       | case                 | bystander                                           |
        | SEC-340a | the user's other app | another app holds an access token for the same user |
        | SEC-340b | the app's other user | the app holds an access token for another user      |

  Rule: A device's refresh token keeps its user and its lifetime
    The device grant stores its tokens with code of its own.

    @REF-110 @extensions @must @rfc6749-6
    Scenario: A device's refresh changes neither the user nor the app
      Given an app holds a refresh token from a device
      And it is known whom its access token stands for
      When the app refreshes its access once
      Then the new access token stands for the same user and app

    @EXP-100 @extensions @must @rfc6749-6 @expiryWait
    Scenario: A device's refresh token is refused once it has expired
      Given an app is ready to use a short-lived refresh token from a device
      When the app sends the request after the lifetime has passed
      Then the request is refused
