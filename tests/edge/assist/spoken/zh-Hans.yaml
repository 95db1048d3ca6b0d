asker: zh-CN
names: {desk: 书桌, shelf: TV, stair: 楼梯, Study: 书房, Hallway: 走廊}
preset: 电影之夜
playlist: 晚餐
ours:
  - desk: Christmas
    say: [打开书桌的圣诞节效果]
  - desk: Candle
    say:
      - 打开书桌的蜡烛效果
      - 请把书桌的效果设置为蜡烛。
      - 帮我把书桌灯带调成烛光效果，谢谢
      - 在书桌上播放蜡烛
      - 书桌开启蜡烛特效
  - desk: Rainbow
    say:
      - 把书桌换成彩虹
      - 能不能把书桌的灯切换到彩虹模式？
      - 给书桌来个彩虹灯效吧
      - 将书桌效果改为 Rainbow
  - desk: Fire(palette=Ice)
    say: [把书桌设为寒冰配色的火焰效果]
  - shelf: Rainbow
    say: [把 TV 的效果设为彩虹, 打开TV的彩虹效果]
  - stair: Candle
    say: [走廊蜡烛效果, 在走廊里播放蜡烛效果, 麻烦你把楼梯的蜡烛效果打开]
  - desk: 电影之夜
    say: [在书桌上启用电影之夜预设, 把书桌设为电影之夜]
  - desk: 晚餐
    say: [在书桌上播放晚餐播放列表]
  - from: Candle
    desk: "off"
    say: [关闭书房的效果, 停止书桌上的蜡烛效果, 把书桌的特效关掉, 把书房的蜡烛效果关了]
  - from: 晚餐
    desk: "off"
    say: [停止书桌的播放列表]
  - from: 晚餐
    colour: [0, 255, 0]
    say: [书桌下一个效果, 把书房切换到下一个效果]
  - from: 晚餐
    colour: [0, 0, 255]
    say: [书桌换回上一个效果]
  - from: Wave
    desk: Wave(speed=1.5)
    say: [让书房的效果快一点, 把书桌的效果速度设为1.5, 加快书桌的效果]
  - from: Wave
    desk: Wave(speed=0.7)
    say: [把书桌的效果调慢一些, 把书房的效果速度调到百分之七十, 书桌效果速度设为70%]
  - from: Wave
    desk: Wave(reverse=true)
    say: [反转书桌的效果]
  - from: Wave
    desk: Wave(palette=Ice)
    say: [把书桌的调色板换成寒冰]
random: 给书桌随机换一个效果
misheard: [把书桌的效果设为彩虹虹, 彩虹]
others: {light: 书桌的灯, media_player: 音箱, vacuum: 洗衣机, switch: 繁星效果}
theirs:
  - 打开书桌
  - 关闭书房的灯
  - 把书桌设为蓝色
  - 把书桌调成烛光
  - 把书桌的亮度调到50%
  - 打开书桌的灯的蜡烛效果
  - 打开书房台灯的蜡烛效果
  - 把书房的吊灯设为蜡烛效果
  - 打开走廊的繁星效果
  - 在书房播放彩虹
  - 在书房播放打雷的声音效果
  - 停止书房的播放列表
  - 书房下一首
  - 启动走廊的洗衣机
  - 把书房设为睡眠模式
