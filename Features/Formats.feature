@reference @formats
Feature: What a TV can play
  The fake fetches what it is sent, through the scenario's stubs, and fails where a real TV would.

  Background:
    Given a Chromecast named "Kitchen TV"

  Scenario Outline: Adaptive streams
    Given the viewer is casting "<title>" to "Kitchen TV"
    Then "Kitchen TV" was sent a stream of the type "<type>"
    And the page shows the duration 02:00

    Examples:
      | title      | type                  |
      | Estuary    | application/x-mpegURL |
      | Breakwater | application/x-mpegURL |
      | Lock Gates | application/dash+xml  |

  Scenario: A stream that is gone
    Given the viewer is watching "Estuary"
    And "/media/fmp4/master.m3u8" answers with the status 404
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" refuses the media, mentioning "404"
    And the page says "Kitchen TV could not play that programme"

  Scenario: A manifest without CORS
    Given the viewer is watching "Estuary"
    And "/media/fmp4/master.m3u8" answers:
      """
      #EXTM3U
      """
    And "/media/fmp4/master.m3u8" answers without CORS headers
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" refuses the media, mentioning "CORS"

  Scenario: With strict media off, the TV plays whatever it is sent
    Given strict media is off
    And the viewer is watching "Estuary"
    And "/media/fmp4/master.m3u8" answers with the status 404
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" is playing "Estuary"

  Scenario: The older HLS player plays fMP4 segments, because the page declares them
    Given "Kitchen TV" plays HLS with the older player, MPL
    And "Kitchen TV" is the model "chromecast-1"
    And the viewer is casting "Estuary" to "Kitchen TV"
    Then "Kitchen TV" is playing "Estuary"

  Scenario: A model that lacks the stream's codec
    Given "Kitchen TV" is the model "chromecast-3"
    And the viewer is watching "Estuary"
    And "/media/fmp4/master.m3u8" answers:
      """
      #EXTM3U
      #EXT-X-STREAM-INF:BANDWIDTH=900000,CODECS="hvc1.1.6.L93.B0,mp4a.40.2"
      hevc.m3u8
      """
    When the viewer casts to "Kitchen TV"
    Then "Kitchen TV" refuses the media, mentioning "no HEVC"
