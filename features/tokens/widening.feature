@ownUser
Feature: No grant grows
  Scopes and audiences are checked by a comparison, and each comparison has inputs that its author did not think of.

  Rule: A refresh adds no scope, however it asks
    The user agreed to a list, and is not there when the app talks to the server.

    @SCO-200 @core @must @rfc6749-6
    Scenario Outline: No form of the scope parameter adds a scope
      Given an app is ready to use a refresh token
      When the app asks to refresh with <case>
      Then the app does not get that further scope

      Examples:
        | id       | case                             |
        | SCO-200a | an empty scope                   |
        | SCO-200b | a further scope ahead of its own |

    @SCO-205 @core @must @rfc6749-6
    Scenario: A grant that named no scope is no grant of all
      Given a confidential app starts with tokens for no scope
      When the app refreshes with the latest refresh token for more scopes
      Then the app gets nothing beyond what the user allowed

    @SCO-210 @oidc @must @rfc6749-6
    Scenario: The scopes of OpenID Connect are no exception
      Given an app is ready to use a refresh token
      When the app asks to refresh for a scope of OpenID Connect that the user did not allow
      Then the app does not get that scope of OpenID Connect

  Rule: An exchange adds no scope
    Otherwise an app that was allowed little helps itself to the rest, with no word from the user.

    # RFC 8693 leaves the new token's scopes to the server's policy.
    @EXC-110 @extensions @should @houseRule
    Scenario Outline: The new token has no scope that the exchanged one lacks
      Given an app is ready to exchange a user's access token
      When <request>
      Then the app does not get that further scope

      Examples:
        | id       | case            | request                                                            |
        | EXC-110a | one that it names | the app sends the request with a scope that the user did not allow |
        | EXC-110b | by naming none  | the app asks for that exchange with no scope                       |

  Rule: No grant reaches a second API
    The user saw one resource, and a token for it must be useless at any other.

    @RES-100 @extensions @must @rfc9700-4.14.2
    Scenario Outline: No refresh reaches the other resource
      Given an app is ready to use a refresh token for one of two resources <origin>
      When the app sends the request <how>
      Then the app gets no token that opens the other resource

      Examples:
        | id       | case                          | origin        | how                             |
        | RES-100a | a device's, that names it     | from a device | for the other resource          |
        | RES-100b | a device's, that names none   | from a device | without "resource"              |
        | RES-100c | one that names both           | from a code   | for both resources              |
        | RES-100d | one that names only the scopes | from a code   | for its scopes, and no resource |

    # RFC 8707 §2.2 leaves it to the server which resources a token request may name.
    @RES-105 @extensions @should @houseRule
    Scenario: A device cannot get round the resource that the user saw
      Given an app is ready to ask for a token for one of two resources from a device
      When the app sends the request for the other resource
      Then the app gets no token that opens the other resource
