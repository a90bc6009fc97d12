trait Noted {
  var note: String = _
  lazy val shown: String = "" + note
}

case class Item(name: String)

class Shop extends Noted {
  def +(item: String): String = item
  def find(item: String, fallback: Any = null): Int = 0
  def local(captured: => String): Unit = {
    val value = captured
    class Local(n: Int) { println(s"$n $value".length) }
    new Local(1)
  }
}

object Shop {
  def main(args: Array[String]): Unit = {
    val shop = new Shop
    shop.note = null
    val read = (shop.note, shop.shown, List[String](null).map(text => text), Item("a").canEqual(null), Item.unapply(null))
    shop.local(null)
    println("generated members accept null")
    shop + null
  }
}
