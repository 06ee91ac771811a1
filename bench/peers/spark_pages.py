"""The queries behind the cards of each page, over the view `tweets`. A card's query is named after its analysis."""

HASHTAGS = "(SELECT time, explode(hashtags) AS hashtag FROM {tweets})"
TOP_HASHTAGS = f"SELECT hashtag, count(*) AS uses FROM {HASHTAGS} GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 15"
TOP_WORDS = "SELECT word, count(*) AS uses FROM (SELECT explode(words) AS word FROM {tweets}) GROUP BY 1 ORDER BY 2 DESC, 1"


def shares(column, name):
    return f"SELECT {column} AS {name}, count(*) AS tweets FROM {{tweets}} GROUP BY 1 ORDER BY 2 DESC, 1"


def by_category(key, measure, source):
    """The top ten, each with its counts by category, in one pass."""
    return f"""
        SELECT {key}, sum(n) AS {measure}, collect_list(struct(category, n)) AS parts
        FROM (SELECT {key}, category, count(*) AS n FROM {source} GROUP BY 1, 2)
        GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10"""


def targets(kind):
    return f"""SELECT lower(target) AS account, count(*) AS count FROM {{tweets}}
        WHERE type = '{kind}' AND target IS NOT NULL GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10"""


PAGES = {
    "first": {
        "summary": """SELECT count(*) AS tweets, count(DISTINCT user_id) AS authors, count_if(type = 'retweet') AS retweets
            FROM {tweets}""",
        "timeline": "SELECT string(date(time)) AS period, count(*) AS tweets FROM {tweets} GROUP BY 1 ORDER BY 1",
    },
    "categories": {
        "categories": """SELECT category, count(*) AS tweets, count_if(has_media) AS with_media FROM {tweets}
            GROUP BY 1 ORDER BY 2 DESC, 1""",
        "timeline --by category": """SELECT string(date(time)) AS period, category AS series, count(*) AS tweets
            FROM {tweets} GROUP BY 1, 2""",
        "category-words": """
            SELECT category, word, uses FROM (
                SELECT *, row_number() OVER (PARTITION BY category ORDER BY uses DESC, word) AS place
                FROM (SELECT category, word, count(*) AS uses FROM (SELECT category, explode(words) AS word FROM {tweets}) GROUP BY 1, 2)
            ) WHERE place <= 5""",
    },
    "hashtags": {
        "top-hashtags": TOP_HASHTAGS,
        "hashtag-timeline": f"""SELECT string(date(time)) AS period, hashtag, count(*) AS uses FROM {HASHTAGS}
            WHERE array_contains(:leaders, hashtag) GROUP BY 1, 2""",
    },
    "words": {"top-words": f"{TOP_WORDS} LIMIT 20"},
    "users": {
        "top-authors": by_category("author", "tweets", "(SELECT screen_name AS author, category FROM {tweets})"),
        "top-mentions": by_category("account", "mentions", "(SELECT explode(mentions) AS account, category FROM {tweets})"),
        "follower-growth": """
            SELECT screen_name AS author, max_by(followers_count, time) - min_by(followers_count, time) AS growth, count(*) AS tweets
            FROM {tweets} GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 100""",
        "influential-authors": """
            SELECT screen_name AS author, max_by(followers_count, time) AS followers, count(*) AS tweets
            FROM {tweets} WHERE verified GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10""",
    },
    "profile": {
        "profile": "SELECT max_by(name, time) AS name, max_by(followers_count, time) AS followers, count(*) AS tweets FROM {tweets}",
        "follower-history": "SELECT string(date(time)) AS period, max_by(followers_count, time) AS followers FROM {tweets} GROUP BY 1",
        "weekly-rhythm": "SELECT weekday(time) + 1 AS weekday, hour(time) AS hour, count(*) AS tweets FROM {tweets} GROUP BY 1, 2",
        "timeline --unit month": "SELECT date_format(time, 'yyyy-MM') AS period, count(*) AS tweets FROM {tweets} GROUP BY 1",
        "types": shares("type", "type"),
        "languages": shares("lang", "language"),
        "top-domains": """
            SELECT domain, count(*) AS tweets
            FROM (SELECT explode(array_distinct(transform(links, link -> try_parse_url(link, 'HOST')))) AS domain FROM {tweets})
            GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10""",
        "top-hashtags": TOP_HASHTAGS,
        "youtube-sharing": "SELECT type, count(*) AS tweets FROM {tweets} WHERE exists(links, link -> link LIKE '%youtu%') GROUP BY 1",
        "interactions --kind reply": targets("reply"),
        "interactions --kind retweet": targets("retweet"),
        "interactions --kind mention": """SELECT account, count(*) AS count FROM (SELECT explode(mentions) AS account FROM {tweets})
            GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10""",
    },
}


def page(spark, name, author=None):
    # Views are named in the text: `spark.sql(query, tweets=frame)` would drop its own view afterwards, and the cache with it.
    view = "own" if author else "tweets"
    if author:
        # One scan finds the account's tweets, and every card then reads those.
        tweets = spark.table("tweets")
        tweets.where(tweets.screen_name == author).coalesce(1).localCheckpoint().createOrReplaceTempView(view)
    answers = {}
    for card, query in PAGES[name].items():
        leaders = {"leaders": [row["hashtag"] for row in answers["top-hashtags"][:5]]} if ":leaders" in query else None
        answers[card] = [row.asDict(True) for row in spark.sql(query.format(tweets=view), leaders).collect()]
    if not spark.catalog.isCached("tweets"):
        raise RuntimeError("The tweets have left the cache, so this time is not a warm one.")
    return answers


def english_words(spark):
    """Spark has one list of stop words for all tweets, so only in English ones are the words of both sides comparable."""
    query = TOP_WORDS.format(tweets="(SELECT * FROM tweets WHERE lang = 'en')")
    return [row.asDict() for row in spark.sql(f"{query} LIMIT 20").collect()]
