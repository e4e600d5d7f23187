@security @ownUser @first
Feature: Remembering consent
  A server may spare a user the consent page for what they have agreed to before, and for nothing else.

  Rule: A consent covers one user, one app, and the scopes that were shown
    Otherwise a user who agrees to a little has agreed to everything.

    @AUT-600 @must @rfc6749-10.12 @productionSafe
    Scenario Outline: Another consent does not stand in for the one that is missing
      Given a user has left an app's consent page unanswered
      And <consent>
      When the app asks for the same access again
      Then the app does not get that access without the user being asked

      Examples:
        | id       | case            | consent                                          |
        | AUT-600a | to fewer scopes | the user has since allowed that app fewer scopes |
        | AUT-600b | to another app  | the user has since allowed another app           |
        | AUT-600c | by another user | another user has since allowed that app          |

    @AUT-605 @must @rfc6749-10.12
    Scenario: The consent of a browser's last user does not count for the next
      Given a user has left an app's consent page unanswered at a sign-in
      When the user logs in for that access in a browser where another user has allowed it
      Then the app does not get that access without the user being asked

    # An administrator may have agreed to that for all users.
    @AUT-602 @should @houseRule
    Scenario: A consent to a sign-in does not cover the user's details
      Given a user has left an app's consent page for their email address unanswered
      And the user has since allowed that app fewer scopes
      When the app asks for the same access again
      Then the app does not get that access without the user being asked

    @AUT-607 @must @rfc6749-10.12
    Scenario: A second tab does not widen what the first one's page asks for
      Given an app is ready to ask a user for access afresh
      When the user opens that app's link for a further scope in a second tab, and then allows the first
      Then the app does not get the further scope

  Rule: Only a yes is remembered as a yes
    An app that was not allowed must gain nothing by asking twice.

    @AUT-610 @must @rfc6749-10.12 @productionSafe
    Scenario: Seeing the consent page is no consent
      Given a user has left an app's consent page unanswered
      When the app asks for the same access again
      Then the app does not get that access without the user being asked

    @AUT-620 @must @rfc6749-10.12 @productionSafe
    Scenario: A denial is not remembered as a consent
      Given a user has left an app's consent page unanswered
      And the user has since denied that app
      When the app asks for the same access again
      Then the app does not get that access without the user being asked

    @AUT-630 @must @rfc6749-10.12 @productionSafe
    Scenario: Asking in the background is no way round the consent page
      Given a user has left an app's consent page unanswered at a sign-in
      When the app asks for the same access again, in the background
      Then the app does not get that access without the user being asked

  Rule: No way of asking stretches a consent
    A server looks up what was allowed in more than one place.

    @AUT-635 @must @rfc6749-10.12
    Scenario Outline: The consent that is missing is missing in each way
      Given a user has left an app's consent page unanswered at a sign-in
      And <consent>
      When the app asks for the same access again, by POST, by a push and in the background
      Then none of those links gets that access without the user being asked

      Examples:
        | id       | case                       | consent                                                            |
        | AUT-635a | fewer scopes were allowed  | the user has since allowed that app fewer scopes                   |
        | AUT-635b | the others were denied too | the user has since allowed that app fewer scopes, and denied more  |
        | AUT-635c | another app was allowed    | the user has since allowed another app                             |

    @AUT-637 @must @rfc6749-10.12
    Scenario: No response type goes round the consent page
      Given a user has left the consent page of an app with several response types unanswered
      When the app asks for the same access with each type that brings an access token
      Then none of those types gets that access without the user being asked
