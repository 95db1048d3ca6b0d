# Model-translated. The words that users may type, each list under its English.
#
# Glossary (users are addressed as 您, and only where it is needed):
#   bridge: 桥接器
#   board: 控制板
#   node: 节点
#   chain: 灯链
#   strip: 灯带
#   segment: 区段
#   light: 灯
#   LED: 灯珠
#   group: 灯组
#   supply: 电源
#   output: 输出口
#   input: 输入
#   look: 灯光样式
#   effect: 效果
#   preset: 预设
#   playlist: 播放列表
#   palette: 调色板
#   library: 素材库
#   overlay: 叠加层
#   gauge: 指示条
#   fallback: 离线模式
#   shape: 形状
#   matrix: 点阵
#   map: 位置图
#   pattern (for the camera): 定位图案
#   painting: 灯画
#   sign: 灯牌
#   button: 按钮
#   sweep: 流水
#   fade, transition: 过渡
#   layout: 布局
#   timing: 时序
#   entity id: 实体标识符
#   admin: 管理员
#   Recently deleted: 最近删除
colours:
  red: [红, 红色]
  green: [绿, 绿色]
  blue: [蓝, 蓝色]
  yellow: [黄, 黄色]
  orange: [橙, 橙色, 橘色]
  purple: [紫, 紫色]
  violet: [紫罗兰, 紫罗兰色]
  pink: [粉, 粉色, 粉红, 粉红色]
  hotpink: [桃红, 桃红色]
  deeppink: [玫红, 玫红色]
  magenta: [品红, 品红色, 洋红, 洋红色]
  white: [白, 白色]
  black: [黑, 黑色]
  gray: [灰, 灰色]
  brown: [棕, 棕色, 褐色]
  turquoise: [青绿, 青绿色]
  cyan: [青, 青色]
  teal: [蓝绿, 蓝绿色]
  gold: [金, 金色, 金黄, 金黄色]
  silver: [银, 银色]
  amber: [琥珀, 琥珀色]
  warmwhite: [暖白, 暖白色, 暖白光, 暖光]
  coolwhite: [冷白, 冷白色, 冷白光, 冷光]
  darkblue: [深蓝, 深蓝色]
  lightblue: [浅蓝, 浅蓝色]
  skyblue: [天蓝, 天蓝色]
  navy: [藏青, 藏青色, 海军蓝]
  royalblue: [宝蓝, 宝蓝色]
  indigo: [靛蓝, 靛蓝色]
  darkgreen: [深绿, 深绿色]
  lightgreen: [浅绿, 浅绿色]
  lime: [青柠色, 亮绿, 亮绿色]
  olive: [橄榄绿, 橄榄色]
  yellowgreen: [黄绿, 黄绿色]
  darkred: [深红, 深红色]
  maroon: [酒红, 酒红色]
  orangered: [橙红, 橙红色, 橘红, 橘红色]
  lightyellow: [浅黄, 浅黄色]
  coral: [珊瑚色]
  ivory: [象牙白, 象牙色]
  and: [和, 与]
durations:
  ms: [毫秒]
  s: [秒, 秒钟]
  min: [分, 分钟]
  h: [小时, 个小时, 时]
  d: [天]
  and: [零, 又]
flags:
  "true": [是, 开, 开启, 打开]
  "false": [否, 不, 关, 关闭]
