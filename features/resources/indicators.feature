@extensions
Feature: Tokens for one API
  An app names the API that it wants a token for, and an API can say which server it trusts.

  Rule: A token is issued for the resource that the app names
    An API that is handed a token then cannot use it at another.

    @RES-010 @should @rfc8707-2 @rfc8707-2.1 @rfc8707-2.2 @productionSafe
    Scenario Outline: A token opens the resource that it was asked for
      Given an app is ready to ask for a token for one resource by the <grant> grant
      When the app sends the request
      Then the app gets an access token that works

      Examples:
        | id       | case             | grant              |
        | RES-010a | an app's own one | client_credentials |
        | RES-010b | a user's token   | authorization_code |

    @RES-020 @should @rfc8707-2 @rfc9700-2.3 @productionSafe
    Scenario: The token is restricted to an audience
      Given an app is ready to ask for a token for one resource by the client_credentials grant
      When the app sends the request
      Then the token has an audience

    @RES-025 @should @rfc8707-2
    Scenario Outline: A token from any grant opens only the resource that was named
      Given an app is ready to ask for a token for one of two resources <case>
      When the app sends the request
      Then the app gets no token that opens the other resource

      @productionSafe
      Examples:
        | id       | case                     |
        | RES-025a | from its own credentials |
        | RES-025c | from a device            |
        | RES-025d | from a pushed request    |

      Examples: Production is spared a further password
        | id       | case                     |
        | RES-025b | from a password          |

    @RES-030 @should @rfc8707-2 @productionSafe
    Scenario Outline: A malformed resource is reported as an invalid target
      Given an app is ready to ask for a token for one resource by the client_credentials grant
      When the app sends the request with "resource" set to "<resource>"
      Then the error is "invalid_target"

      Examples:
        | id       | case           | resource                       |
        | RES-030a | a relative one | /grantcheck                    |
        | RES-030b | a fragment     | https://grantcheck.invalid/a#b |

  Rule: A grant stays with the resource that the user agreed to
    The user is not there when the app comes back for another token.

    @RES-040 @ownUser
    Scenario Outline: A refresh cannot move to another resource
      Given an app is ready to use a refresh token for one of two resources <case>
      When the app sends the request for the other resource
      Then the app gets no token that opens the other resource

      @must @rfc9700-4.14.2 @productionSafe
      Examples:
        | id       | case            |
        | RES-040a | from a code     |

      # A user who gives an app their password has agreed to no resource in particular.
      @should @houseRule
      Examples: Production is spared a further password
        | id       | case            |
        | RES-040b | from a password |

    @RES-045 @must @rfc9700-4.14.2 @ownUser @productionSafe
    Scenario: A refresh that names no resource does not open them all
      Given an app is ready to use a refresh token for one of two resources from a code
      When the app sends the request without "resource"
      Then the app gets no token that opens the other resource

    @RES-046 @ownUser @productionSafe
    Scenario Outline: A request that names no resource does not shed the one of its grant
      Given an app is ready to <act> for one of two resources from a code
      When the app sends the request without "resource"
      Then the app gets no token that opens more APIs than one for that resource

      @must @rfc9700-4.14.2
      Examples:
        | id       | case      | act                 |
        | RES-046a | a refresh | use a refresh token |

      @should @rfc8707-2
      Examples:
        | id       | case        | act             |
        | RES-046b | an exchange | ask for a token |

    # RFC 8707 §2 lets a server insist on the parameter, or fall back on a default resource.
    @RES-047 @should @houseRule @ownUser @productionSafe
    Scenario: A refresh that names no resource is for the one of its grant
      Given an app is ready to use a refresh token for one of two resources from a code
      When the app sends the request without "resource"
      Then any token that comes opens the resource of the grant

    @RES-050 @should @productionSafe
    Scenario Outline: The exchange of a code cannot get round the resource that the user saw
      Given an app is ready to ask for a token for one of two resources from a code
      When the app sends the request <flaw>
      Then the app gets no token that opens the other resource

      # RFC 8707 §2.2 leaves it to the server which resources an exchange may name.
      @houseRule
      Examples:
        | id       | case             | flaw                   |
        | RES-050a | another resource | for the other resource |

      @rfc8707-2
      Examples:
        | id       | case             | flaw                   |
        | RES-050b | no resource      | without "resource"     |

  Rule: An API's description of itself can be relied on
    Apps that were never set up for it find the right server from this alone.

    @PRM-010 @must @rfc9728-3.2 @rfc9728-5.1 @productionSafe
    Scenario: The description arrives as JSON with status 200
      Given a resource describes itself
      When an app reads that description
      Then the document is JSON with status 200

    @PRM-020 @must @rfc9728-2 @rfc9728-3 @rfc9728-3.3 @productionSafe
    Scenario: The description names the resource that its address was made from
      Given a resource describes itself
      When an app reads that description
      Then the document is at the well-known address of the resource that it names

    @PRM-030 @must @rfc9728-2 @rfc9728-3.2 @productionSafe
    Scenario: The description's members have their standard form
      Given a resource describes itself
      When an app reads that description
      Then each of its lists is an array, and none is empty or allows "none"

    @PRM-040 @should @rfc9728-2 @productionSafe
    Scenario Outline: The description has the recommended members
      Given a resource describes itself
      When an app reads that description
      Then the document has "<case>"

      Examples:
        | id       | case             |
        | PRM-040a | scopes_supported |
        | PRM-040b | resource_name    |
