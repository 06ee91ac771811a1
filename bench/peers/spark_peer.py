"""Spark's side of the benchmark. It reads a request from each line of its input, and answers with its time and result."""
import json
import os
import sys
import time

from pyspark.sql import SparkSession

import spark_models
import spark_pages
import spark_tweets

spark = (
    SparkSession.builder.master("local[*]")
    .config("spark.driver.memory", sys.argv[1])
    .config("spark.local.dir", sys.argv[2])
    .config("spark.sql.shuffle.partitions", 2 * os.cpu_count())
    .config("spark.sql.session.timeZone", "UTC")
    .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
    .config("spark.ui.enabled", False)
    .config("spark.ui.showConsoleProgress", False)
    .getOrCreate()
)
spark.sparkContext.setLogLevel("ERROR")

TASKS = {
    "about": lambda spark: {"version": spark.version, "pid": spark._jvm.ProcessHandle.current().pid()},
    "forget": lambda spark: spark.catalog.clearCache(),
    "load": spark_tweets.load,
    "page": spark_pages.page,
    "english_words": spark_pages.english_words,
    "keep": spark_models.keep,
    "classify": spark_models.classify,
    "lda": spark_models.lda,
    "frequent_sets": spark_models.frequent_sets,
}

for line in sys.stdin:
    request = json.loads(line)
    start = time.perf_counter()
    result = TASKS[request.pop("task")](spark, **request)
    print(json.dumps({"seconds": time.perf_counter() - start, "result": result}), flush=True)
