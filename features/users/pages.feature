@security @management @first
Feature: Consent that the user really gave
  Another site must not be able to press the server's buttons for the user.

  Rule: The pages cannot be framed
    A site that frames them can hide them under its own buttons.

    @SES-010 @must @rfc9700-4.16 @rfc6749-10.13 @ownUser @productionSafe
    Scenario: The login and consent pages refuse to be shown inside another site
      Given an app is ready to ask a user for access afresh
      When the user follows the link as far as a consent page
      Then each page forbids other sites to frame it

    @SES-015 @should @rfc9700-4.16 @ownUser @productionSafe
    Scenario: The pages use a content security policy against framing
      Given an app is ready to ask a user for access afresh
      When the user follows the link as far as a consent page
      Then each page that forbids framing does so in its content security policy

  Rule: Consent counts only when it comes from the consent page
    Otherwise any site that the user visits could give an app access.

    @SES-020 @must @rfc6749-10.12 @ownUser
    Scenario: Consent that another site submits is refused
      Given an app is ready to ask a user for access afresh
      When another site submits the consent form without the values that it cannot know
      Then the forged consent brings the app nothing

    # SameSite cookies are enough for RFC 6749 §10.12, but a browser sends them for every host of the same site.
    @SES-021 @should @houseRule @ownUser
    Scenario: A consent form that has a token is refused without it
      Given an app is ready to ask a user for access afresh
      When a neighbouring host submits the consent form without the values that it cannot know
      Then the forged consent brings the app nothing

    @SES-022 @must @rfc6749-3.1.2.4 @ownUser
    Scenario: The consent form cannot change where the user is sent
      Given an app is ready to ask a user for access afresh
      When the consent form is submitted with a redirect address on another host
      Then the consent sends nobody to that address

    @SES-025 @must @rfc6749-10.12 @ownUser @productionSafe
    Scenario: Consent goes to the app that the page showed
      Given an app is ready to ask a user for access afresh
      When the user opens another app's link in a second tab, and then allows the first app
      Then the other app gets nothing
