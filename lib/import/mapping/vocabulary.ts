// The words that column names are made of, grouped by meaning. Case, accents and a plural "s" do not matter.

/** Each concept, and the other words for it. */
export const SYNONYMS: Record<string, string> = {
  // Whose value it is.
  tweet:
    "post status tw twt toot skeet weibo submission twit tuit cuitan postingan publicacion gonderi твит пост 微博 推文 帖子 ツイート 投稿 트윗",
  message: "msg mensaje mensagem nachricht pesan mesaj сообщение 消息",
  user: `author account from sender owner creator poster actor profile commenter tweeter participant influencer usuario autor auteur
    autore utente utilisateur benutzer nutzer gebruiker pengguna penulis akun cuenta perfil kullanici yazar автор
    пользователь 用户 作者 发布者 博主 评论者 ユーザー 投稿者 작성자 사용자 계정 アカウント 账号 аккаунт مستخدم المستخدم`,
  retweet: "rt repost reblog reshare boost retuit retruth репост ретвит 转发 转推 リツイート リポスト 리트윗",
  quote: "qtd qt cita kutipan 引用",
  reply: "replying respuesta resposta reponse antwort balasan yanit ответ 回复 返信 リプライ 답글",
  comment:
    "comentario commentaire kommentar kommentare komentar komen yorum комментарий комментарии 评论 コメント 댓글",
  conversation: "thread convo",
  reference: "referenced ref",
  place: "lugar lieu ort",

  // What it holds.
  text: `content body txt selftext texto texte testo teks tekst contenido conteudo contenu inhalt isi konten metin icerik
    текст 正文 内容 文本 本文 テキスト 내용 본문 متن`,
  title: "headline titulo titre titel judul заголовок 标题 タイトル 제목",
  id: "guid uuid identifier",
  url: "link href enlace lien tautan ссылка 链接 リンク 링크",
  time: "timestamp datetime ts hora heure zeit uhrzeit waktu jam saat zaman время 时间 時間 日時 시간",
  date: "fecha datum tanggal tarih дата 日期 日付 날짜 작성일 تاريخ",
  created:
    "create creation creating posted publish published publication pub tweeted sent taken creado criacao 发布 创建 发表",
  joined: "join since registered registration 注册",
  handle: "screenname screen sn alias login acct uniqueid preferredusername arroba",
  name: "nombre nome nom nama naam isim adi имя 名称 名字 名 名前 이름",
  display: "real rendered",
  nickname: "nick 昵称 닉네임",
  description: "desc descripcion descricao beschreibung deskripsi",
  bio: "biography about signature summary biografia 简介",
  language: "lang idioma lingua langue sprache bahasa dil язык 语言 言語",
  source: "fuente fonte quelle sumber 来源 工具",
  app: "application client device generator",
  country: "pais pays land negara ulke страна 国家",
  location: "loc ubicacion localizacao localisation standort lokasi konum 位置 所在地",
  latitude: "lat latitud",
  longitude: "lon lng longitud",
  latlon: "latlng latlong",
  lonlat: "lnglat longlat",
  coordinate: "coord",
  hashtag: "hastag tagar хештег 话题 ハッシュタグ 해시태그",
  mention: "mentioned mencion menciones mencoes",
  media: "attachment midia",
  photo: "image img picture pic foto imagen imagem gambar 图片 画像",
  video: "视频 動画",
  geo: "gps",
  extended: "ext",
  expanded: "unwound resolved",
  external: "outlink out outbound",
  type: "kind relationship tipo typ jenis 类型",
  category: "categoria categorie kategorie kategori 类别",
  label: "etiqueta rotulo 标签",
  class: "clase classe kelas",
  sentiment: "sentimiento sentimento sentimen",
  like: `favorite favourite fav fave favorito heart upvote digg attitude megusta curtida jaime suka begeni лайк лайки 点赞
    赞 いいね 좋아요`,
  view: "impression vista visualizacion visualizaciones visualizacoes vue aufrufe tayangan просмотры 浏览 阅读 조회",
  bookmark: "marcador",
  follower: "fan subscriber seguidor seguidores abonne pengikut takipci подписчики 粉丝 フォロワー 팔로워",
  following: "friend followee siguiendo seguidos seguindo mengikuti 关注",
  verified: "verificado",
  count: "number num no n nb nr total amount cnt cantidad numero nombrede anzahl jumlah sayisi 数 数量 量 수",
  utc: "gmt unix unixtime epoch",

  // Words that say nothing of either.
  filler: `data info legacy node result object record attribute property properties meta metadata public metric stat statistic
    statistics engagement interaction reaction detail snippet core rest json doc item entity entities value list array
    twitter x of the in at on de del do da du ms iso formatted parsed plain all extra direct top level`,

  // Words that make a column something else, such as `collected_at`, `avg_likes` or `video_title`.
  other: `collected collection collect scraped scrape scraping crawl crawled crawler fetched fetch retrieved downloaded
    download harvested captured capture extracted extraction inserted ingested imported added saved processed updated
    update modified edit edited editable deleted expires last first start end until query search keyword
    avg average mean median max min sum log ratio rate per percent pct predicted normalized norm scaled length len
    zone offset tz birth birthday county city state card poll community group chat subreddit pinned tco avatar banner
    background sensitive withheld down alt index indices row batch page file job session
    coleta extraccion 采集 爬取 抓取 更新`,
};

/** Irregular forms, and words that stand for more than one concept. */
export const COMPOUNDS: Record<string, string> = {
  replies: "reply plural",
  statuses: "tweet plural",
  categories: "category plural",
  retweeted: "retweet past",
  reposted: "retweet past",
  reblogged: "retweet past",
  forwarded: "retweet past",
  forward: "retweet",
  forwards: "retweet plural",
  followscount: "following count",
  fwd: "retweet",
  quoted: "quote past",
  replied: "reply past",
  liked: "like past",
  favorited: "like past",
  favourited: "like past",
  viewed: "view past",
  ups: "like plural",
  outlinks: "external url plural",
  permalink: "tweet url",
  uid: "user id",
  sid: "tweet id",
  mid: "tweet id",
  pubdate: "created date",
  displayname: "display name",
  fullname: "display name",
  用户名: "username",
  ユーザー名: "username",
};
