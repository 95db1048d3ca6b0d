# What Assist hears in Simplified Chinese. `../en/assist.yaml` explains the keys.
# `[ ]` allows the space that people put round a Latin name or a number.

frame: "[请|麻烦[你]|能不能|[你]可以|[你]能][帮我|帮忙|给我]<sentence>[一下][吧|吗|好吗][[，|,][ ]谢谢]"

article: "[ ][我的]"
light_before: ""
light_after: "[ ][上|里][的]<light_word>"
light_words: [灯, 灯光, 灯带, 灯条, 灯串, 彩灯]
effect_words: [效果, 特效, 灯效]
joints: [的, 上的, 里的]
reserved: [
  白色, 黑色, 红色, 橙色, 黄色, 绿色, 蓝色, 紫色, 棕色, 粉色, 青绿色,
  烛光, 蜡烛光, 暖白, 暖白光, 暖光, 冷白, 冷白光, 冷光, 日光, 正白光, 开, 关, 打开, 关闭,
  最亮, 最高, 最大, 最暗, 最低, 最小,
]

effects:
  Candle: [蜡烛]
  Christmas: [圣诞节]
palettes: {}

rules:
  do: "[把|将|让|给|在]"
  of: "[ ][上|里][的][ ]"
  word: "[ ](效果|特效|灯效)"
  to: (设置|设|调整|调|切换|换|改|变)(为|成|到)[ ]
  start: (打开|开启|启动|启用|播放|显示|使用|来个|来一个)[ ]
  stop: (关闭|关掉|停止|停掉|取消|结束)
  coloured: "[<palette>(配色|调色板)的]"
  a_preset: (<preset>[ ]预设|预设[ ]<preset>)
  list: 播放列表
  a_playlist: (<playlist>[ ]<list>|<list>[ ]<playlist>)
  it: <do><target><of>
  step: "[<to>|换|换回|回到|播放]"
  a_bit: "[一点[儿]|一些|点|些]"

sentences:
  start:
    # Any words would take in "台灯的", so a name right after the target must be a known one.
    - <start><target><of><coloured><effect><word>
    - <start><target><of><a_preset>
    - <it>[<start>]<coloured><effect><word>[打开|开启]
    - <it><word><to><any_effect>[<word>]
    - <it><to><coloured><any_effect><word>
    - <it>(<start>|<to>)<a_preset>
    - <do><clear_target><of><to><clear_effect>[模式]
    - <do><clear_target><of>(播放|显示)[ ]<effect>
    - <do><clear_target><of>(<start>|<to>)<a_playlist>
  stop:
    - <stop><target><of>[所有|<effect>]<word>
    - <stop><target><of><a_preset>
    - <it>[所有|<effect>]<word>(<stop>[了]|关了|停了)
    - <it>(<stop><word>|<word><to>(关闭|无))
    - <stop><clear_target><of>(<list>|预设|动画)
    - <stop><clear_target><of><a_playlist>
  next:
    - <it>(<step>下一(个|种)<word>|换[一]个<word>|<word><step>下一个)
    - <do><clear_target><of><step>下一步
  previous:
    - <it>(<step>上一(个|种)<word>|<word><step>上一个)
    - <do><clear_target><of><step>上一步
  random:
    - <it>(随机(换|来|播放)[一]个<word>|(<start>|<to>)[一个]随机<word>|<word><to>随机)
  faster:
    - <it><word>[速度][再][调|变|加]快<a_bit>
    - 加快<target><of><word>
  slower:
    - <it><word>[速度][再][调|变|放|减]慢<a_bit>
    - (减慢|放慢)<target><of><word>
  speed:
    - <it><word>[的]速度<to><number>[倍]
  speed_percent:
    - <it><word>[的]速度<to>(百分之<number>|<number>[ ]%)
  reverse:
    - <it><word>(反转|反向|反过来|倒过来)
    - 反转<target><of><word>
  palette:
    - <it>(调色板|配色)<to><any_palette>
