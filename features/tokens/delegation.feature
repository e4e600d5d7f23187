@extensions @ownUser
Feature: Every token in an exchange
  An exchange takes tokens of several types, for a user and for whoever acts for them. Each has a reader of its own.

  Rule: Each token is checked as the type that it is said to have
    One reader that only decodes, or only looks up, turns a worthless token into a good one.

    @EXC-120 @must @rfc8693-2.1
    Scenario Outline: A forged ID token is not exchanged
      Given an app has exchanged a user's ID token
      When the app sends that exchange again with the ID token <case>
      Then the request is refused

      Examples:
        | id       | case                   |
        | EXC-120a | with no signature      |
        | EXC-120b | under a stranger's key |

    @EXC-122 @must @rfc8693-2.1
    Scenario: A revoked refresh token is not exchanged
      Given an app has exchanged a user's refresh token
      When the app sends that exchange again after revoking the refresh token
      Then the request is refused

    @EXC-124 @must @rfc8693-2.1
    Scenario: A revoked token does not stand for an acting party
      Given an app has exchanged a user's access token, with another user as the acting party
      When the app sends that exchange again after revoking the acting party's token
      Then the request is refused

    @EXC-125
    Scenario Outline: A revoked access token is not exchanged under the name of another type
      Given an app has exchanged a user's access token, <how>
      When the app sends that exchange again after revoking <whose> token, and calls it <type>
      Then the request is refused

      @must @rfc8693-2.1
      Examples:
        | id       | case                       | how                                   | whose              | type            |
        | EXC-125a | an ID token                | with nobody acting for them           | the user's         | an ID token     |
        | EXC-125b | a refresh token            | with nobody acting for them           | the user's         | a refresh token |
        | EXC-125c | an acting party's ID token | with another user as the acting party | the acting party's | an ID token     |

      @should @houseRule
      Examples: No text says that the check of a plain JWT includes its revocation
        | id       | case  | how                         | whose      | type  |
        | EXC-125d | a JWT | with nobody acting for them | the user's | a JWT |

    @EXC-126 @should @houseRule
    Scenario: A token that is bound to a key is not exchanged with another key
      Given an app is ready to exchange a user's access token that is bound to a proof key
      When the app sends the request with a proof that comes from another key
      Then the request is refused

  Rule: The new token stands for the user of the exchanged one
    Otherwise a service does to one account what was asked for another.

    # The section says that this is the typical case, and has no key word for it.
    @EXC-130 @should @rfc8693-2.1
    Scenario Outline: An exchange does not change the user
      Given an app has exchanged a user's access token<how>
      When an API looks up whom the new token stands for
      Then it finds the user of the token that was exchanged

      Examples:
        | id       | case                 | how                                     |
        | EXC-130a | with no acting party | , with nobody acting for them           |
        | EXC-130b | with one             | , with another user as the acting party |

    @EXC-135 @must @rfc8693-4.1
    Scenario: A token that names its acting party does so in the standard form
      Given an app has exchanged a user's access token, with another user as the acting party
      When an API looks up whom the new token stands for
      Then any acting party that it finds is an object with claims
