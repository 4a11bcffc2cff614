import { Box, Column, component, Row, Text } from "dunlin";
import { ranks } from "../game/balance.ts";
import { Status } from "../game/views.ts";
import { world } from "../game/world.ts";

export const Header = component("header", (self) => {
  const status = world.project(Status, {}, self);
  return () => {
    const { food, ants, eggs, news } = status.get();
    const rank = ranks.findLast((step) => ants >= step.ants) ?? ranks[0];
    const next = ranks.find((step) => ants < step.ants);
    const progress = next ? (ants - rank.ants) / (next.ants - rank.ants) : 1;
    return (
      <Column gap="sm" padding="md" cornerRadius="lg" background="#3d2b1a">
        <Row justify="spaceBetween" align="end">
          <Column>
            <Text size="sm" color="#d9c3a5">
              Food
            </Text>
            <Text id="food" size="4xl" fontWeight="bold" color="#ffc93c">
              {food}
            </Text>
          </Column>
          <Column align="end">
            <Text size="sm" color="#d9c3a5">
              {eggs > 0 ? `Ants, and ${eggs} hatching` : "Ants"}
            </Text>
            <Text id="ants" size="4xl" fontWeight="bold" color="white">
              {ants}
            </Text>
          </Column>
        </Row>
        <Row height={8} cornerRadius="pill" background="#ffffff26">
          {progress > 0 && <Box weight={progress} height={8} background="#8fd16a" />}
          {progress < 1 && <Box weight={1 - progress} />}
        </Row>
        <Row justify="spaceBetween">
          <Text id="rank" size="sm" fontWeight="semibold" color="white">
            {rank.name}
          </Text>
          <Text size="sm" color="#d9c3a5">
            {next ? `${next.name} at ${next.ants} ants` : "The meadow is yours"}
          </Text>
        </Row>
        <Text id="news" size="sm" italic maxLines={1} color="#ffe9b8">
          {news}
        </Text>
      </Column>
    );
  };
});
