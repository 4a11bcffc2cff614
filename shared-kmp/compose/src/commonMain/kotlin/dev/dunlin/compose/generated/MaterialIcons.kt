// Generated from schema/icons.ts. Do not edit.
package dev.dunlin.compose.generated

import androidx.compose.material.icons.Icons
import androidx.compose.material.icons.automirrored.outlined.ArrowBack
import androidx.compose.material.icons.automirrored.outlined.ArrowForward
import androidx.compose.material.icons.automirrored.outlined.DirectionsBike
import androidx.compose.material.icons.automirrored.outlined.HelpOutline
import androidx.compose.material.icons.automirrored.outlined.KeyboardArrowLeft
import androidx.compose.material.icons.automirrored.outlined.KeyboardArrowRight
import androidx.compose.material.icons.automirrored.outlined.List
import androidx.compose.material.icons.automirrored.outlined.Logout
import androidx.compose.material.icons.automirrored.outlined.OpenInNew
import androidx.compose.material.icons.automirrored.outlined.Redo
import androidx.compose.material.icons.automirrored.outlined.Reply
import androidx.compose.material.icons.automirrored.outlined.Send
import androidx.compose.material.icons.automirrored.outlined.Sort
import androidx.compose.material.icons.automirrored.outlined.StickyNote2
import androidx.compose.material.icons.automirrored.outlined.Undo
import androidx.compose.material.icons.automirrored.outlined.VolumeOff
import androidx.compose.material.icons.automirrored.outlined.VolumeUp
import androidx.compose.material.icons.filled.Favorite
import androidx.compose.material.icons.filled.PushPin
import androidx.compose.material.icons.filled.Star
import androidx.compose.material.icons.outlined.Add
import androidx.compose.material.icons.outlined.Alarm
import androidx.compose.material.icons.outlined.Archive
import androidx.compose.material.icons.outlined.ArrowDownward
import androidx.compose.material.icons.outlined.ArrowUpward
import androidx.compose.material.icons.outlined.AttachFile
import androidx.compose.material.icons.outlined.BarChart
import androidx.compose.material.icons.outlined.BatteryFull
import androidx.compose.material.icons.outlined.Bolt
import androidx.compose.material.icons.outlined.Book
import androidx.compose.material.icons.outlined.BookmarkBorder
import androidx.compose.material.icons.outlined.Brush
import androidx.compose.material.icons.outlined.BugReport
import androidx.compose.material.icons.outlined.Build
import androidx.compose.material.icons.outlined.CalendarMonth
import androidx.compose.material.icons.outlined.CardGiftcard
import androidx.compose.material.icons.outlined.ChatBubbleOutline
import androidx.compose.material.icons.outlined.Check
import androidx.compose.material.icons.outlined.CheckCircle
import androidx.compose.material.icons.outlined.Checklist
import androidx.compose.material.icons.outlined.Circle
import androidx.compose.material.icons.outlined.Close
import androidx.compose.material.icons.outlined.Cloud
import androidx.compose.material.icons.outlined.Code
import androidx.compose.material.icons.outlined.ContentCopy
import androidx.compose.material.icons.outlined.ContentCut
import androidx.compose.material.icons.outlined.ContentPaste
import androidx.compose.material.icons.outlined.CreditCard
import androidx.compose.material.icons.outlined.DarkMode
import androidx.compose.material.icons.outlined.Delete
import androidx.compose.material.icons.outlined.Description
import androidx.compose.material.icons.outlined.DirectionsCar
import androidx.compose.material.icons.outlined.Download
import androidx.compose.material.icons.outlined.DragHandle
import androidx.compose.material.icons.outlined.Eco
import androidx.compose.material.icons.outlined.Edit
import androidx.compose.material.icons.outlined.Email
import androidx.compose.material.icons.outlined.EmojiEvents
import androidx.compose.material.icons.outlined.ErrorOutline
import androidx.compose.material.icons.outlined.Explore
import androidx.compose.material.icons.outlined.FavoriteBorder
import androidx.compose.material.icons.outlined.FilterList
import androidx.compose.material.icons.outlined.Fingerprint
import androidx.compose.material.icons.outlined.Flag
import androidx.compose.material.icons.outlined.Flight
import androidx.compose.material.icons.outlined.Folder
import androidx.compose.material.icons.outlined.FormatBold
import androidx.compose.material.icons.outlined.FormatItalic
import androidx.compose.material.icons.outlined.FormatSize
import androidx.compose.material.icons.outlined.Fullscreen
import androidx.compose.material.icons.outlined.GridView
import androidx.compose.material.icons.outlined.Group
import androidx.compose.material.icons.outlined.Headphones
import androidx.compose.material.icons.outlined.History
import androidx.compose.material.icons.outlined.Home
import androidx.compose.material.icons.outlined.Image
import androidx.compose.material.icons.outlined.Inbox
import androidx.compose.material.icons.outlined.Info
import androidx.compose.material.icons.outlined.Key
import androidx.compose.material.icons.outlined.Keyboard
import androidx.compose.material.icons.outlined.KeyboardArrowDown
import androidx.compose.material.icons.outlined.KeyboardArrowUp
import androidx.compose.material.icons.outlined.Language
import androidx.compose.material.icons.outlined.LightMode
import androidx.compose.material.icons.outlined.Lightbulb
import androidx.compose.material.icons.outlined.Link
import androidx.compose.material.icons.outlined.LocalFireDepartment
import androidx.compose.material.icons.outlined.LocationOn
import androidx.compose.material.icons.outlined.Lock
import androidx.compose.material.icons.outlined.LockOpen
import androidx.compose.material.icons.outlined.Map
import androidx.compose.material.icons.outlined.Menu
import androidx.compose.material.icons.outlined.Mic
import androidx.compose.material.icons.outlined.MicOff
import androidx.compose.material.icons.outlined.MoreVert
import androidx.compose.material.icons.outlined.MusicNote
import androidx.compose.material.icons.outlined.Notifications
import androidx.compose.material.icons.outlined.NotificationsOff
import androidx.compose.material.icons.outlined.Palette
import androidx.compose.material.icons.outlined.Pause
import androidx.compose.material.icons.outlined.Person
import androidx.compose.material.icons.outlined.Phone
import androidx.compose.material.icons.outlined.PhotoCamera
import androidx.compose.material.icons.outlined.PlayArrow
import androidx.compose.material.icons.outlined.Print
import androidx.compose.material.icons.outlined.PushPin
import androidx.compose.material.icons.outlined.QrCode
import androidx.compose.material.icons.outlined.Refresh
import androidx.compose.material.icons.outlined.Remove
import androidx.compose.material.icons.outlined.Repeat
import androidx.compose.material.icons.outlined.Restaurant
import androidx.compose.material.icons.outlined.Save
import androidx.compose.material.icons.outlined.Schedule
import androidx.compose.material.icons.outlined.Search
import androidx.compose.material.icons.outlined.Sell
import androidx.compose.material.icons.outlined.Settings
import androidx.compose.material.icons.outlined.Share
import androidx.compose.material.icons.outlined.Shield
import androidx.compose.material.icons.outlined.ShoppingBag
import androidx.compose.material.icons.outlined.ShoppingCart
import androidx.compose.material.icons.outlined.Shuffle
import androidx.compose.material.icons.outlined.SkipNext
import androidx.compose.material.icons.outlined.SkipPrevious
import androidx.compose.material.icons.outlined.SportsEsports
import androidx.compose.material.icons.outlined.StarBorder
import androidx.compose.material.icons.outlined.Stop
import androidx.compose.material.icons.outlined.Sync
import androidx.compose.material.icons.outlined.ThumbDown
import androidx.compose.material.icons.outlined.ThumbUp
import androidx.compose.material.icons.outlined.Timer
import androidx.compose.material.icons.outlined.Tune
import androidx.compose.material.icons.outlined.Upload
import androidx.compose.material.icons.outlined.Videocam
import androidx.compose.material.icons.outlined.Visibility
import androidx.compose.material.icons.outlined.VisibilityOff
import androidx.compose.material.icons.outlined.WarningAmber
import androidx.compose.material.icons.outlined.Wifi
import androidx.compose.material.icons.outlined.WorkOutline
import androidx.compose.material.icons.outlined.ZoomIn
import androidx.compose.material.icons.outlined.ZoomOut
import androidx.compose.ui.graphics.vector.ImageVector
import dev.dunlin.generated.IconName

/** Builds only the icon that is asked for. */
internal fun materialIcon(name: IconName): ImageVector = when (name) {
    IconName.Add -> Icons.Outlined.Add
    IconName.Alarm -> Icons.Outlined.Alarm
    IconName.Archive -> Icons.Outlined.Archive
    IconName.ArrowBack -> Icons.AutoMirrored.Outlined.ArrowBack
    IconName.ArrowDown -> Icons.Outlined.ArrowDownward
    IconName.ArrowForward -> Icons.AutoMirrored.Outlined.ArrowForward
    IconName.ArrowUp -> Icons.Outlined.ArrowUpward
    IconName.Attach -> Icons.Outlined.AttachFile
    IconName.Bag -> Icons.Outlined.ShoppingBag
    IconName.Battery -> Icons.Outlined.BatteryFull
    IconName.Bell -> Icons.Outlined.Notifications
    IconName.BellOff -> Icons.Outlined.NotificationsOff
    IconName.Bike -> Icons.AutoMirrored.Outlined.DirectionsBike
    IconName.Bold -> Icons.Outlined.FormatBold
    IconName.Bolt -> Icons.Outlined.Bolt
    IconName.Book -> Icons.Outlined.Book
    IconName.Bookmark -> Icons.Outlined.BookmarkBorder
    IconName.Brush -> Icons.Outlined.Brush
    IconName.Bug -> Icons.Outlined.BugReport
    IconName.Calendar -> Icons.Outlined.CalendarMonth
    IconName.Camera -> Icons.Outlined.PhotoCamera
    IconName.Car -> Icons.Outlined.DirectionsCar
    IconName.Card -> Icons.Outlined.CreditCard
    IconName.Cart -> Icons.Outlined.ShoppingCart
    IconName.Chart -> Icons.Outlined.BarChart
    IconName.Chat -> Icons.Outlined.ChatBubbleOutline
    IconName.Check -> Icons.Outlined.Check
    IconName.CheckCircle -> Icons.Outlined.CheckCircle
    IconName.Checklist -> Icons.Outlined.Checklist
    IconName.ChevronBack -> Icons.AutoMirrored.Outlined.KeyboardArrowLeft
    IconName.ChevronDown -> Icons.Outlined.KeyboardArrowDown
    IconName.ChevronForward -> Icons.AutoMirrored.Outlined.KeyboardArrowRight
    IconName.ChevronUp -> Icons.Outlined.KeyboardArrowUp
    IconName.Circle -> Icons.Outlined.Circle
    IconName.Clock -> Icons.Outlined.Schedule
    IconName.Close -> Icons.Outlined.Close
    IconName.Cloud -> Icons.Outlined.Cloud
    IconName.Code -> Icons.Outlined.Code
    IconName.Compass -> Icons.Outlined.Explore
    IconName.Copy -> Icons.Outlined.ContentCopy
    IconName.Cut -> Icons.Outlined.ContentCut
    IconName.Delete -> Icons.Outlined.Delete
    IconName.Document -> Icons.Outlined.Description
    IconName.Download -> Icons.Outlined.Download
    IconName.Drag -> Icons.Outlined.DragHandle
    IconName.Edit -> Icons.Outlined.Edit
    IconName.Error -> Icons.Outlined.ErrorOutline
    IconName.Eye -> Icons.Outlined.Visibility
    IconName.EyeOff -> Icons.Outlined.VisibilityOff
    IconName.Filter -> Icons.Outlined.FilterList
    IconName.Fingerprint -> Icons.Outlined.Fingerprint
    IconName.Flag -> Icons.Outlined.Flag
    IconName.Flame -> Icons.Outlined.LocalFireDepartment
    IconName.Flight -> Icons.Outlined.Flight
    IconName.Folder -> Icons.Outlined.Folder
    IconName.Food -> Icons.Outlined.Restaurant
    IconName.Fullscreen -> Icons.Outlined.Fullscreen
    IconName.Game -> Icons.Outlined.SportsEsports
    IconName.Gift -> Icons.Outlined.CardGiftcard
    IconName.Globe -> Icons.Outlined.Language
    IconName.Grid -> Icons.Outlined.GridView
    IconName.Headphones -> Icons.Outlined.Headphones
    IconName.Heart -> Icons.Outlined.FavoriteBorder
    IconName.HeartFilled -> Icons.Filled.Favorite
    IconName.Help -> Icons.AutoMirrored.Outlined.HelpOutline
    IconName.History -> Icons.Outlined.History
    IconName.Home -> Icons.Outlined.Home
    IconName.Image -> Icons.Outlined.Image
    IconName.Inbox -> Icons.Outlined.Inbox
    IconName.Info -> Icons.Outlined.Info
    IconName.Italic -> Icons.Outlined.FormatItalic
    IconName.Key -> Icons.Outlined.Key
    IconName.Keyboard -> Icons.Outlined.Keyboard
    IconName.Leaf -> Icons.Outlined.Eco
    IconName.Lightbulb -> Icons.Outlined.Lightbulb
    IconName.Link -> Icons.Outlined.Link
    IconName.List -> Icons.AutoMirrored.Outlined.List
    IconName.Location -> Icons.Outlined.LocationOn
    IconName.Lock -> Icons.Outlined.Lock
    IconName.Logout -> Icons.AutoMirrored.Outlined.Logout
    IconName.Mail -> Icons.Outlined.Email
    IconName.Map -> Icons.Outlined.Map
    IconName.Menu -> Icons.Outlined.Menu
    IconName.Mic -> Icons.Outlined.Mic
    IconName.MicOff -> Icons.Outlined.MicOff
    IconName.Moon -> Icons.Outlined.DarkMode
    IconName.More -> Icons.Outlined.MoreVert
    IconName.Music -> Icons.Outlined.MusicNote
    IconName.Next -> Icons.Outlined.SkipNext
    IconName.Note -> Icons.AutoMirrored.Outlined.StickyNote2
    IconName.OpenExternal -> Icons.AutoMirrored.Outlined.OpenInNew
    IconName.Palette -> Icons.Outlined.Palette
    IconName.Paste -> Icons.Outlined.ContentPaste
    IconName.Pause -> Icons.Outlined.Pause
    IconName.People -> Icons.Outlined.Group
    IconName.Person -> Icons.Outlined.Person
    IconName.Phone -> Icons.Outlined.Phone
    IconName.Pin -> Icons.Outlined.PushPin
    IconName.PinFilled -> Icons.Filled.PushPin
    IconName.Play -> Icons.Outlined.PlayArrow
    IconName.Previous -> Icons.Outlined.SkipPrevious
    IconName.Print -> Icons.Outlined.Print
    IconName.QrCode -> Icons.Outlined.QrCode
    IconName.Redo -> Icons.AutoMirrored.Outlined.Redo
    IconName.Refresh -> Icons.Outlined.Refresh
    IconName.Remove -> Icons.Outlined.Remove
    IconName.Repeat -> Icons.Outlined.Repeat
    IconName.Reply -> Icons.AutoMirrored.Outlined.Reply
    IconName.Save -> Icons.Outlined.Save
    IconName.Search -> Icons.Outlined.Search
    IconName.Send -> Icons.AutoMirrored.Outlined.Send
    IconName.Settings -> Icons.Outlined.Settings
    IconName.Share -> Icons.Outlined.Share
    IconName.Shield -> Icons.Outlined.Shield
    IconName.Shuffle -> Icons.Outlined.Shuffle
    IconName.Sort -> Icons.AutoMirrored.Outlined.Sort
    IconName.Star -> Icons.Outlined.StarBorder
    IconName.StarFilled -> Icons.Filled.Star
    IconName.Stop -> Icons.Outlined.Stop
    IconName.Sun -> Icons.Outlined.LightMode
    IconName.Sync -> Icons.Outlined.Sync
    IconName.Tag -> Icons.Outlined.Sell
    IconName.TextSize -> Icons.Outlined.FormatSize
    IconName.ThumbDown -> Icons.Outlined.ThumbDown
    IconName.ThumbUp -> Icons.Outlined.ThumbUp
    IconName.Timer -> Icons.Outlined.Timer
    IconName.Tools -> Icons.Outlined.Build
    IconName.Trophy -> Icons.Outlined.EmojiEvents
    IconName.Tune -> Icons.Outlined.Tune
    IconName.Undo -> Icons.AutoMirrored.Outlined.Undo
    IconName.Unlock -> Icons.Outlined.LockOpen
    IconName.Upload -> Icons.Outlined.Upload
    IconName.Video -> Icons.Outlined.Videocam
    IconName.Volume -> Icons.AutoMirrored.Outlined.VolumeUp
    IconName.VolumeOff -> Icons.AutoMirrored.Outlined.VolumeOff
    IconName.Warning -> Icons.Outlined.WarningAmber
    IconName.Wifi -> Icons.Outlined.Wifi
    IconName.Work -> Icons.Outlined.WorkOutline
    IconName.ZoomIn -> Icons.Outlined.ZoomIn
    IconName.ZoomOut -> Icons.Outlined.ZoomOut
}
