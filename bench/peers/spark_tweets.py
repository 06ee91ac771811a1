"""Reads raw files into the cached view `tweets`: only the fields that the dashboard shows, by a given schema, without duplicates."""
from pyspark.ml.feature import StopWordsRemover
from pyspark.sql import functions as F

import spark_pages

CSV_SCHEMA = """tweet_id LONG, user_id LONG, created_at TIMESTAMP, screen_name STRING, name STRING, text STRING,
    source STRING, in_reply_to_status_id LONG, in_reply_to_screen_name STRING, is_quote BOOLEAN, is_retweet BOOLEAN,
    favorite_count INT, retweet_count INT, has_media BOOLEAN, country_code STRING, followers_count INT, verified BOOLEAN,
    lang STRING, category STRING"""

ENTITIES = """STRUCT<hashtags: ARRAY<STRUCT<text: STRING>>, user_mentions: ARRAY<STRUCT<screen_name: STRING>>,
    urls: ARRAY<STRUCT<expanded_url: STRING>>, media: ARRAY<STRUCT<type: STRING>>>"""
CONTENT = f"text STRING, entities {ENTITIES}, extended_tweet STRUCT<full_text: STRING, entities: {ENTITIES}>"
JSON_SCHEMA = f"""id LONG, timestamp_ms STRING, lang STRING, is_quote_status BOOLEAN, in_reply_to_screen_name STRING,
    source STRING, favorite_count INT, retweet_count INT, place STRUCT<country_code: STRING>, {CONTENT},
    user STRUCT<id: LONG, screen_name: STRING, name: STRING, description: STRING, location: STRING, followers_count: INT,
        statuses_count: INT, verified: BOOLEAN>,
    retweeted_status STRUCT<user STRUCT<screen_name: STRING>, {CONTENT}>"""

LETTER = r"\p{L}\p{M}"
HASHTAG = rf"(?<![{LETTER}\d&])#([{LETTER}\d_]*\p{{L}}[{LETTER}\d_]*)"
MENTION = r"(?<![\w@])@(\w{1,20})"
WORD = rf"(?:https?://\S+|[@#&][{LETTER}\w]+)|(\p{{L}}[{LETTER}\d]*(?:['’]\p{{L}}+)*)"


def found(pattern, group=1):
    return F.regexp_extract_all("text", F.lit(pattern), group)


def from_csv(spark, path):
    rows = spark.read.csv(path, schema=CSV_SCHEMA, header=True, multiLine=True, escape='"')
    retweeted = F.when(F.col("is_retweet"), F.regexp_extract("text", MENTION, 1))
    # A file with line breaks in its cells is read by one task. The shuffle spreads the rest of the work over all cores.
    return rows.dropDuplicates(["tweet_id"]).select(
        F.col("created_at").alias("time"), "user_id", "screen_name", "name", "followers_count", "verified", "lang",
        "category", "has_media", "text", "tweet_id", "source", "country_code", "favorite_count", "retweet_count",
        F.expr("""CASE WHEN is_retweet THEN 'retweet' WHEN is_quote THEN 'quote'
            WHEN in_reply_to_status_id IS NOT NULL THEN 'reply' ELSE 'original' END AS type"""),
        F.coalesce(retweeted, "in_reply_to_screen_name").alias("target"),
        found(HASHTAG).alias("hashtags"), found(MENTION).alias("mentions"), found(r"https?://\S+", 0).alias("links"),
    )


def from_json(spark, path):
    def fullest(long, short):
        return F.coalesce(*[f"{part}{name}" for part in ("retweeted_status.", "") for name in (long, short)])

    entities = fullest("extended_tweet.entities", "entities")
    retweeted = F.col("retweeted_status.user.screen_name")
    return spark.read.json(path, schema=JSON_SCHEMA).select(
        "id", F.timestamp_millis(F.col("timestamp_ms").cast("long")).alias("time"), F.col("user.id").alias("user_id"),
        "user.screen_name", "user.name", "user.followers_count", "user.verified", "lang", "user.description", "user.location",
        "user.statuses_count", "source", "place.country_code", "favorite_count", "retweet_count",
        F.lit(None).cast("string").alias("category"), entities["media"].isNotNull().alias("has_media"),
        fullest("extended_tweet.full_text", "text").alias("text"),
        F.expr("""CASE WHEN retweeted_status IS NOT NULL THEN 'retweet' WHEN is_quote_status THEN 'quote'
            WHEN in_reply_to_screen_name IS NOT NULL THEN 'reply' ELSE 'original' END AS type"""),
        F.coalesce(retweeted, "in_reply_to_screen_name").alias("target"),
        entities["hashtags"]["text"].alias("hashtags"),
        F.array_compact(F.array_append(entities["user_mentions"]["screen_name"], retweeted)).alias("mentions"),
        entities["urls"]["expanded_url"].alias("links"),
    ).dropDuplicates(["id"])


def load(spark, path, stop_words):
    """Fills the cache, and gives the Overview's headline figures and its first chart."""
    rows = (from_csv if path.endswith(".csv") else from_json)(spark, path)
    rows = rows.withColumns({
        "tokens": F.array_remove(F.regexp_extract_all(F.lower("text"), F.lit(WORD), 1), ""),
        "hashtags": F.transform("hashtags", lambda tag: F.lower(tag)),
        "mentions": F.array_distinct(F.transform("mentions", lambda handle: F.lower(handle))),
    })
    remover = StopWordsRemover(inputCol="tokens", outputCol="words", stopWords=stop_words, caseSensitive=True)
    remover.transform(rows).drop("tokens").cache().createOrReplaceTempView("tweets")
    return spark_pages.page(spark, "first")
