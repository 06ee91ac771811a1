"""MLlib's models, on tables that were written for it from Tweetlens's dataset, so that both sides use the same data."""
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations

from pyspark.ml import Pipeline
from pyspark.ml.classification import LogisticRegression, NaiveBayes, RandomForestClassifier
from pyspark.ml.clustering import LDA
from pyspark.ml.evaluation import MulticlassClassificationEvaluator
from pyspark.ml.feature import IDF, CountVectorizer, HashingTF, RegexTokenizer
from pyspark.ml.fpm import FPGrowth


def keep(spark, path):
    """Clears the cache, then caches a table as `given`."""
    spark.catalog.clearCache()
    given = spark.read.parquet(path).repartition(spark.sparkContext.defaultParallelism).cache()
    given.createOrReplaceTempView("given")
    return given.count()


def classify(spark, model):
    """Trains a model on the texts, and returns its weighted F1 on the test set."""
    # MLlib's forest stores features densely, so it gets far fewer of them.
    features, classifier = {
        "logistic": (2**16, LogisticRegression(regParam=0.001)),
        "bayes": (2**16, NaiveBayes()),
        "forest": (1000, RandomForestClassifier(numTrees=100, maxDepth=10, maxBins=4, seed=1234)),
    }[model]
    given = spark.table("given")
    words = RegexTokenizer(inputCol="text", outputCol="words", pattern=r"(?:https?://\S+|[^\p{L}\d#@_'])+")
    counts = HashingTF(inputCol="words", outputCol="counts", numFeatures=features)
    train, test = [
        counts.transform(words.transform(given.where(side))).select("label", "counts").cache() for side in ("NOT test", "test")
    ]
    fitted = Pipeline(stages=[IDF(inputCol="counts", outputCol="features"), classifier]).fit(train)
    score = MulticlassClassificationEvaluator(metricName="f1").evaluate(fitted.transform(test))
    train.unpersist()
    test.unpersist()
    return score


def lda(spark, topics, iterations):
    """Fits LDA, and returns each topic's top ten words."""
    counter = CountVectorizer(inputCol="words", outputCol="features").fit(spark.table("given"))
    counts = counter.transform(spark.table("given")).select("features").cache()
    model = LDA(k=topics, maxIter=iterations, seed=1234).fit(counts)
    lists = [[counter.vocabulary[word] for word in row.termIndices] for row in model.describeTopics(10).collect()]
    counts.unpersist()
    return lists


def frequent_sets(spark, support, least, fewest_frames):
    """Mines each frame, and returns the closed sets that occur in enough frames, with their counts."""
    given = spark.table("given")
    sizes = given.groupBy("frame").count().collect()

    def mine(frame):
        share = max(support, (least - 0.5) / frame["count"])
        if share > 1:
            return []
        sets = FPGrowth(itemsCol="terms", minSupport=share).fit(given.where(given.frame == frame.frame)).freqItemsets
        return sets.where("size(items) > 1").collect()

    counts = {}
    with ThreadPoolExecutor(2) as threads:
        for sets in threads.map(mine, sorted(sizes)):
            for items, count in sets:
                counts.setdefault(tuple(sorted(items)), []).append(count)
    kept = {items: own for items, own in counts.items() if len(own) >= fewest_frames}
    covered = {
        part for items, own in kept.items() for part in combinations(items, len(items) - 1) if len(kept.get(part, ())) == len(own)
    }
    return [{"terms": items, "counts": own} for items, own in kept.items() if items not in covered]
