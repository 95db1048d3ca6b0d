# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
Pixel Chain: Pixel Chain
Your LED strips, live. Switch and dim them, and pick colours and effects.: 实时显示您的 LED 灯带，可开关、调光、选择颜色和效果。
Title: 标题
Bridge: 桥接器
Leave it empty to show every bridge.: 留空则显示所有桥接器。
Chains: 灯链
Leave it empty to show every chain.: 留空则显示所有灯链。
Pixels in a row: 每行像素数
Leave it empty to fit the card.: 留空则适应卡片宽度。
List the lights, in place of the strips: 显示灯的列表，而不是灯带
Hide names: 隐藏名称
Hide groups: 隐藏灯组
Hide effects: 隐藏效果
Hide the editor: 隐藏编辑器
title must be text.: title 必须是文本。
config_entry_id must be the id of a bridge.: config_entry_id 必须是桥接器的 ID。
outputs must be a list of numbers from 1 to 8.: outputs 必须是由 1 到 8 的数字组成的列表。
pixels_per_row must be a whole number from 1 to {most}.: pixels_per_row 必须是 1 到 {most} 的整数。
'{option} must be true or false.': '{option} 必须是 true 或 false。'
Sidebar: 侧边栏
Back: 返回
Build: 搭建
Library: 素材库
Segments: 区段
Map by camera: 拍摄定位
'{view}: {name}': '{view}：{name}'
Output {output}: 输出口 {output}
'{name} (output {output})': '{name}（输出口 {output}）'
'{name} ({bridge}, output {output})': '{name}（{bridge}，输出口 {output}）'
'{count} pixels': '{count} 个像素'
'{name}, pixels {first} to {last}': '{name}，像素 {first} 到 {last}'
'{name}, {state}, pixels {first} to {last}': '{name}，{state}，像素 {first} 到 {last}'
'{name}, {state}': '{name}，{state}'
Turn {name}: 旋转{name}
Groups: 灯组
Connecting…: 正在连接…
There is nothing to show. Add a Pixel Chain bridge under Settings, Devices & services.: 暂无内容。请在“设置 > 设备与服务”中添加 Pixel Chain 桥接器。
There are no Pixel Chain lights that you may see.: 没有您有权查看的 Pixel Chain 灯。
This card's bridge is disabled or gone. Choose another in the card's settings.: 此卡片的桥接器已被禁用或删除。请在卡片设置中另选一个。
No chain to show.: 没有可显示的灯链。
There are no lights yet.: 还没有灯。
Not connected: 未连接
Not loaded: 未加载
Pixel Chain has been updated. Reload this page.: Pixel Chain 已更新，请刷新页面。
There is no connection to Home Assistant.: 未连接到 Home Assistant。
You are not allowed to do that.: 您没有执行此操作的权限。
All off: 全部关闭
Find a light or a scene: 搜索灯或场景
More scenes: 更多场景
Other lights: 其他灯
Mixed: 混合
Its bridge “{name}” is not connected.: 其桥接器“{name}”未连接。
Its bridge “{name}” is not loaded.: 其桥接器“{name}”未加载。
History and details: 历史和详情
Brightness of {name}: '{name}的亮度'
Colour: 颜色
Any colour: 任意颜色
Hue: 色相
White: 白色
Warmth: 色温
'{kelvin} K': '{kelvin} K'
Red: 红色
Orange: 橙色
Yellow: 黄色
Green: 绿色
Turquoise: 青绿色
Blue: 蓝色
Purple: 紫色
Pink: 粉色
Warm white: 暖白
Neutral white: 中性白
Cool white: 冷白
Save as scene: 存为场景
'{name} {look}': '{name} {look}'
Saved the scene “{name}”. You can rename it in the library.: 已保存场景“{name}”，可在素材库中重命名。
Favourites: 收藏夹
Favourite: 收藏
Choose an effect, then tap its star to keep it here.: 选择一个效果，点按星标即可收藏到这里。
Effects: 效果
Find an effect: 搜索效果
Show more ({count}): 显示更多（{count}）
Settings: 设置
Done: 完成
This light is unavailable.: 这盏灯不可用。
Kind of effect: 效果类别
All: 全部
Presets: 预设
Your own: 自制
Calm: 舒缓
Moving: 动感
Holidays: 节日
Festive: 欢庆
Album art of: 专辑封面来源
No player: 无播放器
Matrix and tree: 点阵和灯树
Sound: 律动
Signs: 灯牌
Still: 静态
Once: 单次
No effect: 无效果
'{speed}×': '{speed}×'
Colours: 颜色
The effect's own: 效果自带
The light's: 灯的颜色
My own: 自定义
Colour {number}: 颜色 {number}
Pixels of colour {number}: 颜色 {number} 的像素数
All palettes: 全部调色板
Add a colour: 添加颜色
Remove the last colour: 移除最后一种颜色
Backwards: 反向
Up to {most} characters.: 最多 {most} 个字符。
Type to search: 输入以搜索
Optional. Its state follows the text, as in “Outside 12 °C”.: 可选。其状态显示在文字之后，如“室外 12 °C”。
A beating heart: 跳动的爱心
An admin can add images under Library.: 管理员可在“素材库”中添加图片。
'{setting}, as a number': '{setting}（数值）'
Auto: 自动
'{number}%': '{number}%'
Unit of {setting}: '{setting}的单位'
seconds: 秒
minutes: 分钟
hours: 小时
Name for a preset: 预设名称
Save preset: 保存预设
Update “{name}”: 更新“{name}”
Delete preset: 删除预设
Reset: 重置
Saved “{name}”. Every light can now show it.: 已保存“{name}”，现在每盏灯都能使用。
A playlist can't be a preset. Change it in the library.: 播放列表不能存为预设。请在素材库中修改。
Scenes: 场景
Scene: 场景
New scene: 新建场景
Activate “{name}”: 激活“{name}”
Update: 更新
Lights: 灯
Each light is saved as it is now, on or off. The scene leaves the others alone.: 所选的灯无论开关，都按当前状态保存。场景不会影响其他灯。
Choose a light first.: 请先选择一盏灯。
Palettes: 调色板
Playlists: 播放列表
Formulas: 公式
Paintings: 灯画
Painting: 灯画
Images: 图片
Nothing is saved yet. What you make here, every light offers.: 还没有保存任何内容。在这里创建的内容，每盏灯都能使用。
Preset: 预设
Palette: 调色板
Playlist: 播放列表
Formula: 公式
New preset: 新建预设
New palette: 新建调色板
New playlist: 新建播放列表
New formula: 新建公式
Maps: 位置图
Map: 位置图
Image: 图片
New map: 新建位置图
New image: 新建图片
Choose a file: 选择文件
Choose a file first.: 请先选择文件。
'{name} is larger than {most} MB.': '{name} 超过了 {most} MB。'
'{name} is empty, or not the right kind of file.': '{name} 是空文件，或文件类型不对。'
? The places of a light's pixels, from WLED, xLights, Pixelblaze or MariMapper, or a list of x, y and z. Once it is saved, choose it as a segment's shape.
: 灯上各像素的位置，可来自 WLED、xLights、Pixelblaze 或 MariMapper，也可以是 x、y、z 坐标列表。保存后，将其选为区段的形状。
A PNG or an animated GIF, for the effect Image.: PNG 或 GIF 动图，用于“图片”效果。
Give it a name first.: 请先输入名称。
Your changes here are not saved.: 此处的更改尚未保存。
Discard them: 放弃更改
Preview: 预览
Go there: 前往
'{name} (not found)': '{name}（未找到）'
Start from: 起始内容
My text: 我的文本
My text {number}: 我的文本 {number}
Names and functions: 名称和函数
Each line is name = expression, and the last line is the colour. x runs from 0 to 1 along the light, and t is the time.: 每行的格式为“名称 = 表达式”，最后一行是颜色。x 沿着灯从 0 变到 1，t 是时间。
Names: 名称
Functions: 函数
Position of colour {number}: 颜色 {number} 的位置
Remove colour {number}: 移除颜色 {number}
Space evenly: 均匀分布
Two colours at one position make a hard edge.: 两种颜色放在同一位置，会形成清晰的分界。
Set the brightness too: 同时设置亮度
Save the brightness too ({number}%): 同时保存亮度（{number}%）
Brightness: 亮度
Kelvin: 色温（K）
The light's colour: 灯的颜色
Stays as it is: 保持不变
A colour: 彩色
A white: 白光
Step {number}: 第 {number} 步
fade {fade}: 过渡 {fade}
own settings: 单独设置
Effect of step {number}: 第 {number} 步的效果
Settings of step {number}: 第 {number} 步的设置
Move step {number} up: 上移第 {number} 步
Move step {number} down: 下移第 {number} 步
Remove step {number}: 移除第 {number} 步
Add a step: 添加一步
This step lasts: 这一步的时长
It fades in over: 淡入时长
As the others: 与其他步相同
Each step lasts: 每步时长
Fade between steps: 各步之间的过渡
Set the light's brightness, 1 to 255: 设置灯的亮度（1 到 255）
After the last step: 最后一步结束后
Keep the last step: 停在最后一步
Switch off: 关灯
Go back to the earlier look: 恢复之前的灯光样式
Share of the light's brightness, 1 to 255: 相对于灯的亮度（1 到 255）
Type a time as 30s, 5min or 1h.: 时间可写成 30秒、5分钟 或 1小时。
Shuffle: 随机播放
Repeat: 循环播放
Pixel Chain live strip: Pixel Chain 实时灯带
Pixel Chain effect picker: Pixel Chain 效果选择器
Live strip and effects: 实时灯带和效果
Scroll left: 向左滚动
Scroll right: 向右滚动
The light's pixels: 灯的像素
Find by name: 按名称搜索
Nothing has that name.: 没有找到该名称。
Formerly {names}: 曾用名：{names}
Effect: 效果
Change {name}: 修改{name}
Rename {name}: 重命名{name}
Delete {name}: 删除{name}
New name: 新名称
Rename: 重命名
Replace: 替换
Use the name: 使用此名称
Delete for everyone: 为所有人删除
This would replace “{name}”.: 这将替换“{name}”。
“{name}” is a former name of “{other}”, and would no longer lead to it.: “{name}”是“{other}”的曾用名，此后将不再指向它。
Delete “{name}”?: 删除“{name}”？
'{count} scenes would change with it: {names}.': '{count} 个场景将随之改变：{names}。'
'{count} scenes use it, and would stop working: {names}.': '{count} 个场景正在使用它，将会失效：{names}。'
Saved “{name}”.: 已保存“{name}”。
Renamed to “{name}”. Scenes and automations that say “{former}” go on working.: 已重命名为“{name}”。使用“{former}”的场景和自动化仍可正常运行。
Deleted “{name}”. You can bring it back for 30 days.: 已删除“{name}”，30 天内可以恢复。
“{name}” has unsaved changes.: “{name}”有未保存的更改。
Continue: 继续
If you save, their version goes to Recently deleted.: 如果保存，对方的版本将移到“最近删除”。
Close: 关闭
Recently deleted: 最近删除
What is deleted or replaced stays here for 30 days.: 被删除或替换的内容会在这里保留 30 天。
Nothing was deleted or replaced in the last 30 days.: 最近 30 天没有删除或替换任何内容。
'{kind}, deleted {time}': '{kind}，删除时间：{time}'
'{kind}, replaced {time}': '{kind}，替换时间：{time}'
Bring back {name}: 恢复{name}
Brought back “{name}”.: 已恢复“{name}”。
A dark pause: 熄灯停顿
Colour of step {number}: 第 {number} 步的颜色
Paint: 绘制
The pixels to paint: 要绘制的像素
Pixel {number} of {count}.: 第 {number} 个像素，共 {count} 个。
Arrows move, and Space paints.: 按方向键移动，按空格键上色。
Move to its end, and press Space.: 移到终点，再按空格键。
Tool: 工具
Brush: 笔刷
Fill: 填充
Tap a patch of one colour.: 点按一块同色区域。
Gradient: 渐变
Drag from its start to its end, or tap for the whole light.: 从起点拖到终点，或点按以应用于整盏灯。
Width of the brush: 笔刷宽度
Ends in: 终点颜色
Another colour: 其他颜色
Dark: 熄灭
Open another painting…: 打开其他灯画…
A new painting: 新灯画
This is your unsaved painting.: 这是您尚未保存的灯画。
Saved “{name}”. It is now among the effects.: 已保存“{name}”，可在效果中找到。
Name: 名称
Previous segment: 上一区段
Next segment: 下一区段
From pixel: 起始像素
To pixel: 结束像素
'{field}: one less': '{field}：减一'
'{field}: one more': '{field}：加一'
First pixel of {name}: '{name}的第一个像素'
Last pixel of {name}: '{name}的最后一个像素'
Neighbours follow: 相邻区段联动
Split: 拆分
Join next: 合并下一段
Join with {name}: 与{name}合并
“{name}” is a tree or a map. To split it, make it a line first.: '“{name}”是灯树或位置图。要拆分，请先把它改为直线。'
“{name}” is a matrix, so it keeps its number of pixels.: “{name}”是点阵，像素数不能改变。
Reverse: 反向
Remove: 移除
Centre: 中心
Tap where effects should fold, such as a roof's peak. That pixel turns green.: 点按效果的对称点，例如屋顶的最高处。该像素会变绿。
Centre pixel: 中心像素
Use the middle: 使用正中间
Repair: 维修
Chain: 灯链
Find a dead pixel: 查找坏点
Look at the last good pixel before the faulty one, coming from the bridge. Is it bright green?: 从桥接器一端看起，找到故障像素之前最后一个正常的像素。它是亮绿色吗？
'Questions left: {count} at most': 最多还有 {count} 个问题
'Yes': 是
'No': 否
The faulty pixel is number {pixel}.: 故障的是第 {pixel} 个像素。
Have you cut pixels out of the strip, or spliced some in? Say where.: 从灯带上剪掉或接入了像素？请指出位置。
How many: 数量
Insert: 插入
Remove {count} pixels of “{name}”, from pixel {pixel} on? Later pixels move down by {count}.: 从“{name}”的第 {pixel} 个像素起移除 {count} 个像素？后面的像素将前移 {count} 位。
Insert {count} pixels into “{name}”, from pixel {pixel} on? Later pixels move up by {count}.: 在“{name}”的第 {pixel} 个像素处插入 {count} 个像素？后面的像素将后移 {count} 位。
“{name}” now has {count} pixels.: “{name}”现在有 {count} 个像素。
Add a segment on pixels {first} to {last}: 在像素 {first} 到 {last} 上添加区段
Segment: 区段
Undo: 撤消
Cancel: 取消
Save: 保存
Save anyway: 仍然保存
Drag the handles. On the strip, the segment starts at the green pixel and ends at the amber one.: 拖动手柄调整。在灯带上，区段从绿色像素开始，到琥珀色像素结束。
Choose a segment, or a dashed stretch to add one.: 选择一个区段，或点按虚线部分来添加。
Find a segment: 搜索区段
And {count} more.: 还有 {count} 个。
Now type To pixel, and the segment moves there.: 再输入“结束像素”，区段就会移过去。
Now type From pixel, and the segment moves there.: 再输入“起始像素”，区段就会移过去。
'The segment can''t move to pixels {from} to {to}: others are in the way.': 无法将区段移到像素 {from} 到 {to}：有其他区段挡着。
Home Assistant hasn't answered yet, so this may not be saved. Keep this page open.: Home Assistant 还没有响应，可能尚未保存。请不要关闭此页面。
The connection was lost while saving. Once it is back, this says whether your changes were saved.: 保存时连接中断。连接恢复后，这里会显示是否保存成功。
Your changes were not saved, because the connection was lost. Press Save again.: 连接中断，更改未保存。请再按一次“保存”。
Your changes were saved.: 更改已保存。
Your changes were saved, but not those that you made after pressing Save.: 更改已保存，但不包括按下“保存”之后所做的更改。
Somebody else has changed these segments, so your changes can't be saved.: 其他人修改了这些区段，您的更改无法保存。
Start again from theirs: 基于对方的版本重来
1. Film the pattern: 1. 拍摄定位图案
? Dim the room and play the pattern. With the camera app, film the whole light for 15 seconds, holding still. One video gives a flat map. For a tree, take four from around it, beginning at the front.
: 调暗房间并播放图案。用相机应用对着整盏灯稳稳地拍 15 秒。一段视频可生成平面位置图。如果是灯树，请从正面开始，绕树拍四段。
Dimmer: 较暗
Usual: 正常
Brighter: 较亮
LEDs: 灯珠
One in {count}: 每 {count} 颗亮一颗
The pattern blinks twice a second. On a dense strip, light fewer LEDs.: 图案每秒闪两次。灯珠较密时，请少点亮一些。
Play pattern: 播放图案
Stop: 停止
2. Add the videos: 2. 添加视频
They go only to your Home Assistant, which deletes them once they are read.: 视频只会传到您的 Home Assistant，读取后即删除。
Choose videos: 选择视频
“{name}” is over {most} MB. Film 15 seconds in 1080p.: “{name}”超过了 {most} MB。请用 1080p 拍摄 15 秒。
“{name}” could not be uploaded. Check the connection, and choose it again.: 无法上传“{name}”。请检查连接后重新选择。
Reading “{name}”: 正在读取“{name}”
Placing the LEDs: 正在定位灯珠
Place the LEDs: 定位灯珠
Remove “{name}”: 移除“{name}”
3. Check and save: 3. 检查并保存
'Found: {count}': 已找到：{count}
'Guessed: {count}': 推测：{count}
Video {number}: 视频 {number}
To move an LED, tap it and drag its ring.: 要移动灯珠，请点按它并拖动圆环。
LED number: 灯珠编号
Move LED {number}: 移动灯珠 {number}
Put back: 放回原位
Name of the map, which becomes the shape: 位置图名称（将用作形状）
The map is saved, and is now this light's shape.: 位置图已保存，并已设为这盏灯的形状。
Move this favourite earlier: 将此收藏前移
Move this favourite later: 将此收藏后移
