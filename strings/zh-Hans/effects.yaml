# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
Accordion: 手风琴
Bands of colour stretch from the middle, and squeeze together again.: 彩色光带从中间舒展开，再收拢。
Aurora: 极光
Curtains of northern light that drift, fold and fade.: 极光如帷幕般飘动、翻卷、消散。
Beat: 节拍
The whole light flashes on each beat, in the next colour.: 整盏灯随节拍闪动，每拍换一种颜色。
Blend: 晕染
Soft patches of colour stay where they are, and melt into other colours.: 柔和的色块在原处渐渐化为其他颜色。
Blinds: 百叶窗
Slats of light open and close, one a little after the other.: 一片片光叶依次开合。
Blink: 闪烁
The whole light goes on and off, once a second; with a palette, each time in the next colour.: 整盏灯每秒亮灭一次；选用调色板后，每次换一种颜色。
Blobs: 光团
Three drops of light wander, and run together where they meet.: 三团光四处游走，相遇时融为一体。
Bounce: 弹跳球
Two balls are thrown in turn from the start of the strip, and bounce lower each time.: 两个小球轮流从灯带起点抛出，越弹越低。
Breathe: 呼吸
The whole light swells and sinks, twelve times a minute.: 整盏灯缓缓明暗起伏，每分钟十二次。
Bubbles: 泡泡
Soap bubbles drift upwards.: 肥皂泡轻轻向上飘。
Candle: 烛光
A row of warm flames, each wavering by itself, whose glows run together.: 一排温暖的烛火各自摇曳，光晕连成一片。
Candy Cane: 拐杖糖
Stripes of colour turn like a barber's pole.: 彩色条纹像理发店的转灯一样旋转。
Chase: 追逐
Blocks of light follow one another; with a palette, each in its own colour.: 光块一个追着一个；选用调色板后，每块颜色各不相同。
Chessboard: 棋盘
A chequered floor turns, comes nearer and draws back.: 方格地板旋转着，时近时远。
Clock: 时钟
'The time: digits on a matrix, and hands on a ring or a strip.': 显示时间：点阵上是数字，灯环或灯带上是指针。
Clouds: 云朵
White clouds cross a blue sky.: 白云飘过蓝天。
Colour Cycle: 色彩循环
The whole light passes through every colour, twice a minute.: 整盏灯依次变换所有颜色，每分钟两轮。
Colour Organ: 音乐彩灯
'Three lamps take turns along the strip: one for the bass, one for the middle and one for the treble.': 三种灯沿灯带交替排列，分别跟随低音、中音和高音。
Colour Waves: 彩浪
Waves of light roll over bands of colour, and both slowly stretch and shrink.: 光浪涌过彩色光带，两者都在缓缓伸缩。
Comet: 彗星
A bright head with a long tail.: 明亮的光点拖着长长的尾巴。
Confetti: 彩纸
Specks of every colour pop up and fade.: 五彩光点忽然出现，又渐渐消失。
Conveyor: 传送带
Blocks of colour roll along, the faster the louder it is.: 色块向前滚动，声音越大滚得越快。
Curtain: 帷幕
Opens from the middle to both ends; reversed, closes in from the ends.: 从中间向两端拉开；反向时从两端合拢。
Dance Floor: 舞池
Tiles change their colours on each beat, and every other one lights up.: 方块随节拍变色，相间亮起。
Disco: 迪斯科
Tiles of a dance floor change colour on the beat, 120 times a minute.: 舞池的方块按节奏变色，每分钟 120 次。
Dissolve: 溶解
Lights the pixels one by one, in no order.: 以随机顺序逐个点亮像素。
Drizzle: 细雨
Drops land on a window, run a little way, spread and fade.: 雨点落在窗上，滑落一小段，晕开后消失。
Echo: 回声
The last three seconds travel along the strip, coloured by their pitch.: 最近三秒的声音沿灯带传开，颜色随音高而变。
Embers: 余烬
A bed of coals, glowing up where the air reaches them.: 一层炭火，风吹到哪里，哪里就亮起。
Equaliser: 均衡器
A row of small bars, one for each range of notes.: 一排小光柱，每根对应一个频段。
Eyes: 眼睛
Pairs of eyes open in the dark, blink, and are gone.: 一双双眼睛在黑暗中睁开，眨一眨就不见了。
Fairy Lights: 节日灯串
A string of coloured bulbs, in which each colour takes its turn to glow.: 一串彩色灯泡，各种颜色轮流亮起。
Falling Code: 代码雨
Columns of green signs run down, each behind a bright head.: 一列列绿色字符跟着明亮的光点落下。
Fire: 火焰
Flames leap from the start of the strip, or from the bottom of any other shape.: 火苗从灯带起点蹿起；其他形状则从底部蹿起。
Fireflies: 萤火虫
Small lights wander in the dark, glow twice and vanish.: 点点微光在黑暗中游荡，亮两下便消失。
Fireworks: 烟花
Rockets climb, and burst into sparks that slow down, sink and die.: 烟花升空绽放，火花渐慢、下落、熄灭。
Flag: 旗帜
Each colour once, in equal blocks.: 每种颜色各占等长的一段。
Flock: 鸟群
A line of birds follows its leader to and fro, and bunches up at each turn.: 一队飞鸟跟着头鸟来回飞，每到转弯便聚在一起。
Flow: 流光
A moving gradient, which hurries and lingers like a stream.: 流动的渐变色，像溪水一样时急时缓。
Glimmer: 微光
Pixels swell out of the dark and sink again, each time in another colour.: 像素从黑暗中亮起又暗下，每次换一种颜色。
Glitter: 闪粉
White glints on a rich ground of colour.: 浓郁的底色上闪着白色亮点。
Gradient: 渐变
A blend from the first colour to the last.: 从第一种颜色平滑过渡到最后一种。
Heartbeat: 心跳
A double beat spreads from the middle, fifty times a minute.: 一强一弱的搏动从中间扩散，每分钟五十次。
Helix: 双螺旋
Two strands wind round each other, the nearer one brighter.: 两股光相互缠绕，近处的一股更亮。
Hills: 山峦
Two ridges pass an evening sky, the nearer one faster.: 两道山脊掠过傍晚的天空，近处的更快。
Icicles: 冰凌
Drops gather at the tips of icicles, and fall.: 水珠在冰凌尖上汇聚、滴落。
Image: 图片
A picture or an animation of the library, on a matrix. Without one, a beating heart.: 在点阵上显示素材库中的图片或动画。未选择时显示跳动的爱心。
Inchworm: 毛毛虫
Worms of light stretch forward, then draw up their tails.: 发光的小虫先向前伸，再收起尾巴。
Interference: 干涉
Rings spread from two wandering points, and add up or cancel out.: 光环从两个游走的点扩散，彼此叠加或抵消。
Kaleidoscope: 万花筒
Splinters of colour unfold in eight mirrors.: 彩色碎片在八面镜子中展开。
Lava Lamp: 熔岩灯
Slow, hot blobs that meet, merge and part.: 炽热的光团缓缓相遇、融合、分开。
Lighthouse: 灯塔
One beam goes round and round, whatever the length, and leaves a short afterglow.: 无论灯带多长，都只有一束光不停环绕，留下短暂的余辉。
Marquee: 跑马灯
Every third bulb is lit, stepping on like a theatre's sign.: 每三个灯泡亮一个，像剧院招牌那样逐格移动。
Melody: 旋律
A spot slides up for high notes and down for low ones.: 光点遇高音上滑，遇低音下滑。
Meteor: 流星
A streak crosses the strip, and its trail crumbles into sparks.: 一道光划过灯带，尾迹碎成点点火花。
Meter: 电平表
A bar as long as the sound is loud, and a dot that sinks from its last peak.: 声音越大光柱越长，一个光点从上次的峰值缓缓回落。
Mosaic: 马赛克
Small panes of stained glass, in no order.: 随机排列的小块彩色玻璃。
Ocean: 海洋
Swells roll through deep water, and whiten where they meet.: 浪涌滚过深海，相遇处泛起白沫。
Ombre: 渐隐
Full at the start of the strip, and faint at its end.: 灯带起点最亮，越往末端越暗。
Orbits: 行星轨道
Planets circle the middle with long trails, the inner ones faster.: 行星拖着长尾绕中心运行，越靠内越快。
Paintbrush: 画笔
Each colour is brushed over the last, there and back.: 来回涂刷，每种颜色盖住前一种。
Pattern: 图案
Exactly these colours, `size` pixels each, over and over. Given a speed, it steps along.: 按所选颜色重复排列，每种占 `size` 个像素。设置速度后会逐格移动。
Pendulums: 蛇形摆
'Each part swings a little faster than the last: they fall out of step, and every 30 s into step.': 每段都比前一段摆得稍快：渐渐错开，每 30 秒重新同步。
Phases: 相位
Two trains of fine waves slide through each other, and add up or cancel out.: 两列细波相互穿过，彼此叠加或抵消。
Pinwheel: 风车
Sails of every colour turn round the middle, or round a tree's trunk.: 五彩叶片绕着中心或树干旋转。
Plasma: 等离子
Pools of colour well up and fold into one another.: 一团团色彩涌起，相互交融。
Pulse: 脉动
The whole light is as bright as the sound is loud.: 声音越大，整盏灯越亮。
Radar: 雷达
A beam sweeps round, and the echoes that it finds glow on.: 光束一圈圈扫描，扫到的目标留下余辉。
Rain: 雨滴
Drops fall on a pond, and each sends out a ring. On a plane they are seen to fall.: 雨滴落入池塘，激起一圈圈波纹。在平面上还能看到雨滴落下。
Rainbow: 彩虹
Every hue, once along the strip, moving on.: 所有色彩沿灯带铺开，不断流动。
Ripple: 涟漪
Three rings spread from the middle to both ends; reversed, they close in.: 三圈波纹从中间向两端扩散；反向时向内收拢。
Scanner: 扫描
An eye sweeps from end to end and back, with an afterglow.: 光点带着余辉在两端之间来回扫动。
Searchlights: 探照灯
Beams of several widths cross from both sides, each at its own pace, and mix where they meet.: 宽窄不一的光束以各自的速度从两侧穿过，相遇处颜色交融。
Shimmer: 波光
'Sunlight on the floor of a pool: bright enough to read by.': 阳光洒在泳池底，亮度足以阅读。
Shockwave: 冲击波
Each beat sends a wave from the middle to both ends, or a ring across a matrix.: 每个节拍都从中间向两端推出一道波，在点阵上则是一个光环。
Siren: 警笛
The two halves take turns to flash twice, red and blue.: 两半轮流各闪两下，一红一蓝。
Sizzle: 火花
High notes strike sparks over a glow that follows the bass.: 底光跟随低音起伏，高音在上面溅出火花。
Slices: 切片
A tumbling sheet cuts the whole into layers of colour.: 一个翻转的平面把整体切成层层色彩。
Snowfall: 飘雪
Flakes sway down the strip, the near ones brighter and faster.: 雪花沿灯带飘落，近处的更亮、更快。
Spectrum: 频谱
Each stretch glows with its own notes, low notes first. A matrix shows them as bars.: 每一段随各自的频段发光，从低音排起。点阵上显示为光柱。
Spiral: 螺旋
Two arms wind out from the middle, or down a tree.: 两条旋臂从中心旋出，或绕树而下。
Splash: 泼彩
Each beat throws a blot of colour somewhere, which slowly fades.: 每个节拍随机泼出一团颜色，再慢慢褪去。
Spotlights: 射灯
Evenly spaced pools of light, as from a row of lamps.: 间距均匀的光斑，如同一排射灯。
Stack: 堆积木
Blocks slide in from the end of the strip, and pile up at its start.: 光块从灯带末端滑入，在起点堆叠。
Starfield: 星际穿梭
Stars stream out from the middle, faster as they pass.: 群星从中心飞出，越近越快。
Stars: 繁星
'A night sky: a few bright points among many faint ones.': 一片夜空：点点微光中缀着几颗亮星。
Storm: 雷暴
Dark clouds, lit now and then by lightning.: 乌云密布，不时被闪电照亮。
Stripes: 条纹
The colours in turn, over and over.: 各种颜色依次重复排列。
Strobe: 频闪
Five hard flashes in two seconds; with a palette, each in the next colour.: 两秒内强闪五次；选用调色板后，每次换一种颜色。
Sunrise: 日出
From dark through red and gold to daylight, the middle first.: 从黑暗经红色、金色变为日光，中间最先亮起。
Sunset: 日落
From warm light through red to dark, the middle last.: 从暖光经红色归于黑暗，中间最后熄灭。
Swell: 涌浪
Even waves of light roll one way, while their colours swing to and fro across them.: 均匀的光浪朝一个方向涌动，颜色在浪间来回摆荡。
Television: 模拟电视
The changing glow of a screen, to make a house look lived in.: 模仿屏幕变幻的光，让家里看起来有人。
Text: 文字
Words, or an entity's state, on a matrix. They scroll only if they don't fit.: 在点阵上显示文字或实体的状态，放不下时才滚动。
Tide: 潮汐
Water runs up the strip behind a line of foam, and draws back.: 海水推着一线浪花漫上灯带，再退去。
Traffic: 车流
'A road at night from afar: tail lights one way, headlights the other.': 远望夜晚的公路：一边是尾灯，一边是车头灯。
Tunnel: 隧道
Frames of colour rush out from the middle; reversed, they sink away.: 彩色方框从中心迎面而来；反向时渐渐远去。
Twinkle: 闪闪星光
Pixels brighten and fade, each in its own time.: 像素按各自的节奏亮起、暗下。
Washing Machine: 滚筒洗衣
Bands of colour spin up, slow down, rest, and spin back.: 彩色光带加速、减速、停顿，再反向转动。
Wave: 波浪
A smooth swell of brightness rolls along.: 柔和的明暗起伏向前滚动。
Weave: 交织
Three beams swing through one another, and mix where they cross.: 三束光来回穿梭，交会处颜色交融。
Wipe: 依次点亮
Lights the strip from its start to its end.: 从起点到末端点亮灯带。
Wipe Off: 依次熄灭
Puts the strip out from its start to its end. Reversed and slow, it is a countdown.: 从起点到末端熄灭灯带。反向并放慢，就成了倒计时。
Speed: 速度
0.01 to 20, where 1 is the usual pace: 0.01 到 20，1 为正常速度
Palette: 调色板
a palette's name or a media player's entity id, in place of the effect's own colours: 调色板名称或媒体播放器的实体标识符，用来代替效果自带的颜色
Colours: 颜色
1 to 16 colours, in place of a palette: 1 到 16 种颜色，用来代替调色板
Reverse: 反向
true or false, to run from the other end: true 或 false，是否从另一端开始
Duration: 时长
0.1s to 24h, for an effect that runs once: 0.1s 到 24h，用于只播放一次的效果
Size: 大小
1 to 2000, the pixels of one block, wave or spot: 1 到 2000，一个色块、波浪或光斑所占的像素数
Intensity: 强度
0 to 1, how much is lit, where 0.5 is usual: 0 到 1，点亮部分的多少，通常为 0.5
Background: 背景色
a colour, for what the effect leaves dark: 一种颜色，用于效果未点亮的部分
Mirror: 镜像
true or false, to run from both ends to the middle: true 或 false，是否从两端向中间播放
Angle: 角度
-360 to 360, the way over a matrix or a map in degrees, where 0 is to the right and 90 upwards: -360 到 360 度，在点阵或位置图上的方向，0 为向右，90 为向上
Sound source: 音源
a sound input's name, in place of whichever hears something: 声音输入的名称，不填则使用有声音的那个
In silence: 无声时亮度
0 to 1, how brightly the colours stand in silence, where 0 is dark: 0 到 1，没有声音时颜色的亮度，0 为熄灭
Fast flashing: 快速闪烁
true or false, to allow more than three flashes a second: true 或 false，是否允许每秒闪烁超过三次
Twelve hours: 十二小时制
true or false, to count the hours from 1 to 12: true 或 false，是否按 1 到 12 显示小时
an image's name, from the library: 素材库中图片的名称
up to 200 characters, for a sign to show: 灯牌要显示的内容，最多 200 个字符
Entity: 实体
an entity's id, whose state follows the text: 实体标识符，其状态显示在文字之后
Autumn: 秋日
Berry: 浆果
Blossom: 繁花
Candy: 糖果
Christmas: 圣诞
Cinema: 影院
Citrus: 柑橘
Coral: 珊瑚礁
Dawn: 黎明
Desert: 沙漠
Fairground: 游乐场
Forest: 森林
Galaxy: 银河
Gold: 流金
Halloween: 万圣节
Ice: 寒冰
Lava: 熔岩
Lavender: 薰衣草
Neon: 霓虹
Pastel: 马卡龙
Peacock: 孔雀
Police: 警灯
Sky: 天空
Tropical: 热带
Valentine: 情人节
Flames: 烈焰
Oil Slick: 油膜
Pendulum: 钟摆
Barber Pole: 理发店转灯
Night Sky: 夜空
Prism: 棱镜
Surf: 浪花
Seconds: 秒针
Bass Bloom: 低音绽放
Thermometer: 温度计
Mixed: 混合
Carnival: 狂欢节
Day of the Dead: 亡灵节
Diwali: 排灯节
Easter: 复活节
Eid: 开斋节
Hanukkah: 光明节
Holi: 洒红节
Independence Day: 独立日
Kwanzaa: 宽扎节
Lunar New Year: 春节
Mid-Autumn Festival: 中秋节
New Year: 元旦
Nowruz: 诺鲁孜节
Pride: 骄傲节
Ramadan: 斋月
St Patrick: 圣帕特里克节
Thanksgiving: 感恩节
