@core @ownUser
Feature: Using a token, whatever came before
  An access token works for as long as it should, and no longer, however often its grant was refreshed.

  Rule: Ending a grant ends every access token that it ever brought
    A thief keeps whichever token they copied, and not just the newest.

    @HIS-010 @should @rfc7009-2.1
    Scenario Outline: Revoking a refreshed grant ends its access tokens
      Given <start>
      And <refresh>
      And the app revokes the latest refresh token
      When <use>
      Then the server refuses that

      @productionSafe
      Examples:
        | id       | case                               | start                                                       | refresh                                                          | use                                               |
        | HIS-010a | the old one, of a confidential app | a confidential app starts with tokens                       | the app refreshes with the latest refresh token                  | the app calls an API with the first access token  |
        | HIS-010b | the old one, of a public app       | a public app starts with tokens                             | the app refreshes with the latest refresh token                  | the app calls an API with the first access token  |
        | HIS-010d | the new one                        | a confidential app starts with tokens                       | the app refreshes with the latest refresh token                  | the app calls an API with the latest access token |
        | HIS-010e | a narrowed one                     | a public app starts with tokens                             | the app refreshes with the latest refresh token for fewer scopes | the app calls an API with the latest access token |

      Examples: Production is spared a further password
        | id       | case                               | start                                                       | refresh                                                          | use                                               |
        | HIS-010c | the old one, from a password       | a confidential app starts with tokens by the password grant | the app refreshes with the latest refresh token                  | an API introspects the first access token         |

    @HIS-020 @should @rfc6749-4.1.2
    Scenario Outline: Replaying a code ends the access tokens that refreshes brought
      Given <app> starts with tokens
      And the app refreshes with the latest refresh token
      And the app replays the latest code
      When the app calls an API with the latest access token
      Then the server refuses that

      Examples:
        | id       | case               | app                |
        | HIS-020a | a confidential app | a confidential app |
        | HIS-020b | a public app       | a public app       |

  Rule: A token that was revoked or has expired stays dead
    A refresh brings a new token, and does nothing for an old one.

    @HIS-030 @must @rfc7009-2.1 @productionSafe
    Scenario Outline: An access token can be revoked after a refresh
      Given <app> starts with tokens
      And the app refreshes with the latest refresh token
      And the app revokes the <which> access token
      When the app calls an API with the <which> access token
      Then the server refuses that

      Examples:
        | id       | case        | app                | which  |
        | HIS-030a | the new one | a confidential app | latest |
        | HIS-030b | the old one | a public app       | first  |

    @HIS-040 @must @rfc7009-2.1 @productionSafe
    Scenario: A refresh does not bring a revoked access token back
      Given a confidential app starts with tokens
      And the app revokes the latest access token
      And the app refreshes with the latest refresh token
      When the app calls an API with the first access token
      Then the server refuses that

    @HIS-050 @must @rfc6749-7 @expiryWait @productionSafe
    Scenario Outline: Access tokens expire on time after a refresh
      Given a short-lived app starts with tokens
      And the app refreshes with the latest refresh token
      And the latest access token expires
      When the app calls an API with the <which> access token
      Then the server refuses that

      Examples:
        | id       | case        | which  |
        | HIS-050a | the new one | latest |
        | HIS-050b | the old one | first  |

  Rule: Nothing that others do ends a token
    Otherwise one app could sign out a rival's users, or one user all the rest.

    @HIS-060 @must @rfc7009-2.1 @productionSafe
    Scenario Outline: An access token outlives another app's attempt on its refresh token
      Given <app> starts with tokens
      And the app refreshes with the latest refresh token
      And <intruder> tries to revoke the latest refresh token
      When the app calls an API with the latest access token
      Then the server accepts that

      Examples:
        | id       | case                  | app                | intruder           |
        | HIS-060a | a public app owns it  | a public app       | another app        |
        | HIS-060b | a public app intrudes | a confidential app | another public app |

    @HIS-070 @should @houseRule @serial
    Scenario Outline: The end of one user's grant leaves another user's alone
      Given a confidential app starts with tokens
      And a second user gives the app tokens too
      And <ending>
      When the app calls an API with the second user's access token
      Then the server accepts that

      Examples:
        | id       | case            | ending                                   |
        | HIS-070a | a revocation    | the app revokes the latest refresh token |
        | HIS-070b | a replayed code | the app replays the latest code          |

  Rule: A token for one API stays a token for that API
    An API that is handed a refreshed token must not be able to use it at another.

    @HIS-080 @should @rfc8707-2 @productionSafe
    Scenario: A refreshed token does not open another API
      Given a confidential app starts with tokens for one API
      And the app refreshes with the latest refresh token
      When the app calls another API with the latest access token
      Then the server refuses that
