// Merges the pages of a feed, which overlap, into one list of episodes.
interface Episode {
  guid: string;
  minutes: number;
}

function page(number: number): Episode[] {
  return Array.from({ length: 100 }, (_, i) => {
    const position = number * 80 + i;
    return { guid: `episode-${position}`, minutes: 20 + (position % 50) };
  });
}

const fetched: Episode[] = [];
for (let number = 0; number < 90; number++) fetched.push(...page(number));

const episodes = fetched.filter((episode, index, all) => index === all.findIndex((e) => e.guid === episode.guid));
const minutes = episodes.reduce((sum, episode) => sum + episode.minutes, 0);
console.log(`${episodes.length} episodes, ${Math.round(minutes / 60)} hours`);
