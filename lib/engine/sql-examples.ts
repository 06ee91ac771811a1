/** Queries to start from on the SQL page. Each runs on any dataset. */
export const SQL_EXAMPLES = {
  "The latest tweets": `SELECT epoch_ms(t.time_ms) AS time, a.author, t.text
FROM tweets t LEFT JOIN authors a USING (author_key)
ORDER BY t.time_ms DESC
LIMIT 50`,
  "Tweets per day, in UTC": `SELECT CAST(epoch_ms(time_ms) AS DATE) AS day, count(*) AS tweets, count(DISTINCT author_key) AS authors
FROM tweets
GROUP BY day
ORDER BY day`,
  "Hashtags by how many accounts use them": `SELECT h.hashtag, count(DISTINCT t.author_key) AS authors, count(*) AS uses
FROM tweet_hashtags x JOIN hashtags h USING (hashtag_key) JOIN tweets t USING (tweet_key)
GROUP BY h.hashtag
ORDER BY authors DESC, uses DESC
LIMIT 50`,
  "The most copied texts": `SELECT t.text, count(*) AS copies, count(DISTINCT t.author_key) AS authors
FROM tweets t JOIN types USING (type_key)
WHERE type <> 'retweet'
GROUP BY t.text
ORDER BY copies DESC
LIMIT 50`,
  "Column statistics": "SUMMARIZE authors",
};
