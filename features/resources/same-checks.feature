Feature: The same checks for every token
  An API reads tokens from several places, and gets them from several grants. Its checks have to hold for all.

  Rule: A dead token is dead wherever it is put
    The code that reads a URL or a form is rarely used, and may only look the token up.

    @BEA-130 @core @must @rfc6749-7 @expiryWait
    Scenario Outline: An expired token is refused outside the header too
      Given an app holds a short-lived access token
      And a resource takes that token <case>
      When the app sends it there once it has expired
      Then the request is refused

      Examples:
        | id       | case       |
        | BEA-130a | in the URL |
        | BEA-130b | in a form  |

    @BEA-135 @core @must @rfc7009-2.1 @ownUser
    Scenario Outline: A revoked token is refused outside the header too
      Given an app holds an access token
      And a resource takes that token <case>
      When the app sends it there once it has been revoked
      Then the request is refused

      Examples:
        | id       | case       |
        | BEA-135a | in the URL |
        | BEA-135b | in a form  |

  Rule: A dead token is called dead, whatever else it lacks
    An app that is told of a missing scope does not renew its token.

    # RFC 6750 §3.1 gives each flaw its status, and does not say which comes first.
    @BEA-137 @core @should @houseRule @expiryWait
    Scenario: An expired token is not refused for its scope
      Given an app holds a short-lived access token
      When the app calls a resource of another scope, before and after the token's lifetime
      Then the refusal is no longer about the scope

  Rule: An API goes by the scopes of the token itself
    An app takes a weaker token so that a leak of it costs less.

    @BEA-140 @core @must @rfc6749-7 @ownUser
    Scenario Outline: A narrower token does not open what a wider one did
      Given an app holds a token that opens a resource, and has a further scope
      When the app calls that resource with a token for the further scope alone, <case>
      Then the request is refused

      Examples:
        | id       | case                     |
        | BEA-140a | from a refresh           |
        | BEA-140b | from a new authorization |

  Rule: A token that is called bound is bound, whichever grant it came by
    Otherwise the app believes that a thief can do nothing with it.

    @DPO-207 @extensions @must @rfc9449-6.1 @rfc9449-6.2
    Scenario Outline: The token from any grant names its key
      Given an app has been given a token of the type DPoP <case>
      When an API looks up what the token is bound to
      Then it finds the fingerprint of the app's proof key

      Examples:
        | id       | case                     |
        | DPO-207a | from its own credentials |
        | DPO-207b | from a password          |
        | DPO-207c | from a device            |
        | DPO-207d | from an exchange         |
