@core
Feature: Scopes
  A scope is what an app may do. The app knows what it was given, and cannot add to it.

  Rule: The app is told when it gets other scopes than it asked for
    Otherwise it offers features that fail, or holds more power than it knows.

    @SCO-010 @must @rfc6749-3.3 @rfc6749-5.1 @productionSafe
    Scenario Outline: A token has the scopes that the app believes it has
      Given an app may ask for scopes <whose>
      When the app asks for <scopes>
      Then the token has just the scopes that the app was led to expect

      Examples:
        | id       | case                            | whose      | scopes                        |
        | SCO-010a | a user's token with one scope   | for a user | one scope                     |
        | SCO-010b | its own token with one scope    | of its own | one scope                     |
        | SCO-010c | a user's token, partly granted  | for a user | one scope and a made-up scope |
        | SCO-010d | its own token, partly granted   | of its own | one scope and a made-up scope |
        | SCO-010e | a token with the default scopes | of its own | no scope                      |

    @SCO-015 @must @rfc6749-3.3
    Scenario Outline: A token from any grant has the scopes that the app believes it has
      Given an app may ask for scopes <case>
      When the app asks for one scope
      Then the token has just the scopes that the app was led to expect

      @productionSafe
      Examples:
        | id       | case                  |
        | SCO-015b | from a device         |
        | SCO-015c | from a pushed request |

      Examples: Production is spared a further password
        | id       | case                  |
        | SCO-015a | from a password       |

  Rule: Scopes form a list with spaces between, in any order
    Libraries sort and split them as they see fit.

    @SCO-020 @must @rfc6749-3.3 @productionSafe
    Scenario: The order of scopes does not matter
      Given an app may ask for scopes
      When the app asks for two scopes
      Then the same scopes are granted in the opposite order

    @SCO-030 @must @rfc6749-3.3 @productionSafe
    Scenario: Granted scopes are listed with spaces between
      Given an app may ask for scopes
      When the app asks for two scopes
      Then the granted scopes are separated by spaces

  Rule: An app gets only scopes that exist and that it may have
    A scope that is granted on request alone protects nothing. The text only recommends a limit for each app,
    and the environment makes it a rule by listing that app's scopes.

    @SCO-040 @rfc6749-3.3 @productionSafe
    Scenario Outline: A scope that the app may not have is refused or left out
      Given <app>
      When the app asks for one scope and <scope>
      Then the app does not get that further scope

      @should @rfc6749-5.2
      Examples: No text forbids a server to take any name for a scope
        | id       | case                        | app                                  | scope           |
        | SCO-040a | a made-up scope, for a user | an app may ask for scopes for a user | a made-up scope |
        | SCO-040b | a made-up scope, for itself | an app may ask for scopes of its own | a made-up scope |

      @policy @rfc6749-10.3
      Examples:
        | id       | case                | app                                 | scope            |
        | SCO-040c | another app's scope | an app may ask for only some scopes | a withheld scope |

    @SCO-042 @policy @rfc6749-10.3
    Scenario Outline: No grant gets round the limit on an app's scopes
      Given an app may ask for only some scopes <case>
      When the app asks for one scope and a withheld scope
      Then the app does not get that further scope

      @productionSafe
      Examples:
        | id       | case                    |
        | SCO-042a | from a code             |
        | SCO-042b | from a pushed request   |
        | SCO-042d | from a device           |
        | SCO-042e | from the implicit grant |
        | SCO-042f | from an exchange        |

      Examples: Production is spared a further password
        | id       | case                    |
        | SCO-042c | from a password         |

    @SCO-043 @policy @rfc6749-10.3 @productionSafe
    Scenario Outline: No way of asking gets round the limit on an app's scopes
      Given an app may ask for only some scopes <origin>
      When the app asks for <scopes>
      Then the app does not get that further scope

      Examples:
        | id       | case                         | origin                   | scopes                 |
        | SCO-043a | that scope alone, for itself | from its own credentials | a withheld scope alone |
        | SCO-043b | that scope alone, for a user | from a code              | a withheld scope alone |
        | SCO-043c | no scope, for itself         | from its own credentials | the default scopes     |
        | SCO-043d | no scope, for a user         | from a code              | the default scopes     |

    @SCO-044 @policy @rfc6749-10.3 @productionSafe
    Scenario: Another app's token does not get round the limit on an app's scopes
      Given an app that exchanges tokens may ask for only some scopes
      When the app exchanges another app's token that has a withheld scope
      Then the app does not get that further scope

    @SCO-046 @should @rfc6749-5.2
    Scenario Outline: No grant brings a scope that does not exist
      Given an app may ask for scopes <origin>
      When the app asks for one scope and <scope>
      Then the app does not get that further scope

      @productionSafe
      Examples:
        | id       | case                               | origin                   | scope                             |
        | SCO-046b | a device                           | from a device            | a made-up scope                   |
        | SCO-046c | a pushed request                   | from a pushed request    | a made-up scope                   |
        | SCO-046d | a name that starts like a real one | from its own credentials | a longer name that starts like it |

      Examples: Production is spared a further password
        | id       | case                               | origin                   | scope                             |
        | SCO-046a | a password                         | from a password          | a made-up scope                   |

    @SCO-050 @must @rfc6749-3.3 @rfc6749-4.1.2.1 @rfc6749-5.2 @productionSafe
    Scenario Outline: A refusal over scopes says so
      Given an app may ask for scopes <whose>
      When the app asks for <scopes>
      Then the app gets a token or the error "invalid_scope"

      Examples:
        | id       | case                        | whose      | scopes          |
        | SCO-050a | a made-up scope, for a user | for a user | a made-up scope |
        | SCO-050b | a made-up scope, for itself | of its own | a made-up scope |
        | SCO-050c | no scope, for a user        | for a user | no scope        |
        | SCO-050d | no scope, for itself        | of its own | no scope        |

  Rule: An app cannot add to what the user allowed
    The user agreed to a list, and is not there when the app talks to the server.

    @SCO-060 @must @rfc6749-4.1.3 @rfc6749-5.2 @productionSafe
    Scenario: Exchanging a code cannot add a scope
      Given an app is ready to exchange a code
      When the app sends the request with a scope that the user did not allow
      Then the app does not get that further scope

    @SCO-065 @must @rfc6749-5.2 @productionSafe
    Scenario Outline: No last step of a grant can add a scope
      Given <holder> is ready to ask for a token <origin>
      When the app sends the request with a scope that the user did not allow
      Then the app does not get that further scope

      Examples:
        | id       | case                | holder       | origin        |
        | SCO-065a | a public app's code | a public app | from a code   |
        | SCO-065b | a device's code     | an app       | from a device |

    @SCO-070 @must @rfc6749-6 @rfc9700-4.14.2 @ownUser @productionSafe
    Scenario: Refreshing cannot add a scope
      Given an app is ready to use a refresh token
      When the app sends the request with a scope that the user did not allow
      Then the app does not get that further scope

    @SCO-072 @must @rfc6749-6 @rfc9700-4.14.2 @ownUser
    Scenario Outline: No kind of refresh token can add a scope
      Given <holder> is ready to use a refresh token <origin>
      When the app sends the request with a scope that the user did not allow
      Then the app does not get that further scope

      @productionSafe
      Examples:
        | id       | case               | holder       | origin          |
        | SCO-072a | a public app's     | a public app | from a code     |
        | SCO-072c | a device's         | an app       | from a device   |

      Examples: Production is spared a further password
        | id       | case               | holder       | origin          |
        | SCO-072b | one for a password | an app       | from a password |

    @SCO-074 @must @rfc6749-6 @rfc9700-4.14.2 @ownUser @productionSafe
    Scenario: Refreshing cannot swap one scope for another
      Given an app is ready to use a refresh token
      When the app sends the request with only a scope that the user did not allow
      Then the app does not get that further scope

    # The user did agree to that scope, and a server may keep one grant for a user and an app.
    @SCO-076 @should @houseRule @ownUser @productionSafe
    Scenario: Refreshing cannot add a scope from an earlier grant
      Given a user has allowed an app two scopes before
      And an app is ready to use a refresh token from a code
      When the app sends the request with a scope that this grant lacks
      Then the app does not get that further scope

    @SCO-078 @must @rfc6749-6 @rfc9700-4.14.2 @ownUser @productionSafe
    Scenario: A second try cannot add a scope either
      Given an app is ready to use a refresh token
      And a first try with a further scope has failed
      When the app sends the request with a scope that the user did not allow
      Then the app does not get that further scope

    @SCO-080 @must @rfc6749-5.2 @ownUser @productionSafe
    Scenario: A refusal to add a scope says so
      Given an app is ready to use a refresh token
      When the app sends the request with a scope that the user did not allow
      Then the app gets a token or the error "invalid_scope"

  Rule: A refresh token keeps the scopes that the user allowed
    An app may take a weaker token for one task without losing the rest of its access.

    @SCO-090 @must @rfc6749-6 @ownUser @productionSafe
    Scenario: Refreshing without naming scopes brings the original ones
      Given an app holds a refresh token for two scopes
      When the app refreshes its access once
      Then the new access token has the original scopes

    @SCO-100 @must @rfc6749-6 @rfc6749-3.3 @ownUser @productionSafe
    Scenario: Refreshing for fewer scopes brings the scopes that the app believes it has
      Given an app holds a refresh token for two scopes
      When the app refreshes its access for one of them
      Then the token has just the scopes that the app was led to expect

    @SCO-110 @must @rfc6749-6 @ownUser @productionSafe
    Scenario: Refreshing for fewer scopes does not narrow the refresh token
      Given an app holds a refresh token for two scopes
      When the app refreshes its access for one of them
      Then the latest refresh token still brings both scopes
