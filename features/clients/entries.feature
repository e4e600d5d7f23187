@extensions
Feature: An app's entry over its life
  An app that registered itself is read, updated and deleted, and each of those writes its entry anew.

  Rule: A request changes no entry but its own, and none if it is refused
    Whoever changes an app's redirect address gets its users' codes.

    @REG-300 @must @rfc7592-2 @ownUser
    Scenario: No operation is open to a stranger
      Given an app has registered itself
      When its entry is read, updated and deleted with a range of false tokens
      Then none of those requests is served

    @REG-310 @must @rfc7592-2.2
    Scenario: An update cannot name another app
      Given an app has registered itself
      When a second app updates its own entry, and names the first app in it
      Then the first app's addresses are as they were

    @REG-315 @should @houseRule
    Scenario: A refused update changes nothing
      Given an app has registered itself
      When the app's update is refused for one bad address among good ones
      Then the first app's addresses are as they were

    @REG-317 @must @rfc7592-2.2
    Scenario: An update does not bring a deleted app back
      Given a registered app is ready to update its entry
      When the app sends its registration after deleting itself
      Then the request is refused

  Rule: An app is known by the credentials that it was last told
    A server that hashes, replaces or drops a secret on the way locks the app out, or lets everyone in.

    @REG-320 @must @rfc7592-3 @ownUser
    Scenario Outline: The latest secret and token work
      Given a registered app has <case>
      When the app exchanges a code, and reads its entry, with the credentials that it was last told
      Then each of those requests is served

      Examples:
        | id       | case              |
        | REG-320a | read its entry    |
        | REG-320b | updated its entry |

    @REG-325 @must @rfc6749-3.2.1 @ownUser
    Scenario: An app still needs its secret after an update that left it out
      Given a registered app has updated its entry without its secret
      When its code is exchanged with a range of false credentials
      Then none of those requests is served

  Rule: An app may do only what its entry says now
    Anyone can register, and a server may hold on to what it first knew of an app.

    @REG-340 @must @rfc6749-5.2
    Scenario Outline: A registered app is kept to its grants
      Given an app <case> the client credentials grant
      When the registered app asks for a token of its own
      Then the request is refused

      Examples:
        | id       | case                   |
        | REG-340a | has registered without |
        | REG-340b | has used and given up  |

    @REG-350 @must @rfc7592-2.3 @ownUser
    Scenario: A deleted public app cannot refresh
      Given a public app has registered itself, and has refreshed a user's tokens
      When the app deletes itself, and then refreshes again
      Then the request is refused
