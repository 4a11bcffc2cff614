import { CameraPreview, Column, defineNativeView, Image, Row, Text, Video, WebView } from "dunlin";
import { demo } from "../demo.tsx";
import dawn from "../pictures/dawn@2x.webp";
import noon from "../pictures/noon@2x.webp";

const TideChart = defineNativeView<{ station: string }, { hour: number }>("tide-chart");

export const media = [
  demo("Image", "An imported picture, a file or a URL.", () => () => (
    <>
      <Image src={dawn} width="fill" height={140} cornerRadius="md" accessibilityLabel="The shore at dawn" />
      <Row gap="sm" align="start">
        {(["cover", "contain", "stretch"] as const).map((mode) => (
          <Column key={mode} weight={1} gap="xs">
            <Image src={noon} resizeMode={mode} width="fill" height={96} cornerRadius="md" background="surfaceRaised" />
            <Text size="xs" color="muted" textAlign="center">
              {mode}
            </Text>
          </Column>
        ))}
      </Row>
    </>
  )),

  demo("Video", "Plays a file or a URL. A placeholder stands in for the platform's player.", () => () => (
    <Video src="/documents/flock.mp4" loop />
  )),

  demo("WebView", "Shows a web page. A placeholder stands in for the platform's view.", () => () => (
    <WebView url="https://example.com/tides" showUrl />
  )),

  demo("CameraPreview", "Shows what a camera sees. A placeholder stands in for the camera.", () => () => (
    <CameraPreview facing="back" />
  )),

  demo("NativeView", "A view that the app wrote in Kotlin or Swift. The gallery registers none.", () => () => (
    <TideChart props={{ station: "North hide" }} onEvent={({ hour }) => console.log(`Chose ${hour}:00`)} />
  )),
];
