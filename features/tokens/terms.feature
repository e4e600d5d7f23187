@ownUser
Feature: The terms of a token, at each grant
  A token has scopes, an audience and a lifetime. Each grant works them out with code of its own.

  Rule: A grant heeds the scopes that it is asked for
    Otherwise the user agrees to one thing, and the app is given another.

    # RFC 6749 §3.3 lets a server ignore the request, so the grant is compared with the server's own code grant.
    @SCO-130 @core @should @houseRule
    Scenario Outline: No grant falls back on the usual scopes
      Given an app may ask for scopes <case>
      When the app asks for a less usual scope
      Then its token does not have other scopes in place of that one

      Examples:
        | id       | case                    |
        | SCO-130a | from a device           |
        | SCO-130b | from a password         |
        | SCO-130c | from the implicit grant |

  Rule: A resource that is refused in a link is refused at every grant
    Otherwise an app gets a token for an API that nobody allowed it to call.

    # RFC 8707 §2 leaves it to the server which resources it serves.
    @RES-035 @extensions @should @houseRule
    Scenario Outline: No grant brings a token for a resource that the server does not serve
      Given an app is ready to ask for a token <case>
      When the app sends the request for a stranger's resource
      Then the app gets no token for that resource, unless a link may name it too

      Examples:
        | id       | case                     |
        | RES-035a | from its own credentials |
        | RES-035b | from a password          |
        | RES-035c | from an exchange         |

  Rule: A lifetime counts from the answer that states it
    A server may hand out a token twice. An app that is told its whole lifetime again uses it after it has expired.

    @TOK-235 @core @should @rfc6749-5.1 @expiryWait
    Scenario Outline: A second request is not promised more time than its token has
      Given an app has been told when its token <case> ends
      And 4 seconds have passed
      When the app asks for such a token again
      Then that token lasts as long as the app is told

      Examples:
        | id       | case                     |
        | TOK-235a | from its own credentials |
        | TOK-235b | from a code              |
