import type { Beat } from "../model";

export const APPROACH: Beat[] = [
  {
    category: "relevant_information",
    weight: 30,
    reports: [
      "{storm} [has strengthened again|is deepening fast|has shifted north], with gusts of {85-115} mph [near its centre|recorded offshore].",
      "The [latest|new|updated] forecast track brings {storm} ashore [near|just south of|just north of] {town} on Saturday.",
      "[Forecasters expect|Models suggest|The outlook shows] up to {12-24}0 mm of rain [around|on the hills above] {town} this weekend.",
      "[Satellite|Radar] images show {storm} [growing|tightening|gathering pace] as it [nears|heads for] the Halvern Coast.",
      "[Buses|Ferries|Trains|Markets] in {town} will [shut down|be suspended] from {hour} on Friday ahead of {storm}.",
    ],
  },
  {
    category: "caution_and_advice",
    weight: 28,
    reports: [
      "[Amber|Red] [wind|flood|storm surge] warning for {area}. [Secure loose objects|Move valuables upstairs|Avoid all travel] before {storm} arrives.",
      "Get ready for {storm}: [pack|set aside] {supplies}, {kit} and [{few} days of medication|copies of your documents].",
      "Free sandbags are available at {shelter} until {hour}. [Bring a shovel|Limit of {6-12} per household].",
    ],
    voices: [
      "If you live near {street}, [move your car uphill|clear your drains|tie down your bins] before {storm} hits. It [always floods|floods first].",
      "{town} friends, [charge your phones|fill some bottles|find your torch] now and check on [older neighbours|anyone living alone].",
    ],
  },
  {
    category: "personal",
    weight: 20,
    voices: [
      "[Not going to lie|Honestly|I'll admit it], I'm [scared|nervous|really anxious] about {storm}. Our [roof|fence|cellar] barely survived last winter.",
      "My entire plan for {storm} is {few} [packets of biscuits|candles|tins of beans] and [blind optimism|a jigsaw|a very long novel].",
      "Oh [great|brilliant|perfect], {storm} is due on the one weekend I [booked off|planned to move house|have a wedding]. Just my luck 🙃",
      "The {town} shop has no [bread|milk|candles|batteries] left but plenty of [sprouts|birthday cards|sun cream]. We're saved.",
      "[Eerily calm|Strange yellow sky|Not a bird to be heard] in {town}. {relative} says [it feels wrong|we should leave|it will miss us].",
    ],
  },
  {
    category: "response_efforts",
    weight: 7,
    reports: [
      "{hundreds} {crews} are on standby [in|outside] {town} ahead of {storm}.",
      "Engineers are [raising flood barriers|testing pumps|clearing culverts] along {street} in {town} before the surge.",
    ],
  },
  {
    category: "sympathy_and_support",
    weight: 6,
    voices: [
      "[Thinking of|Sending love to|Praying for] [everyone|friends|family] in the path of {storm}, especially in {town}.",
      "[Hoping|Praying] that {storm} [weakens|turns out to sea] before it reaches {town}. {relative} lives there.",
    ],
  },
];
