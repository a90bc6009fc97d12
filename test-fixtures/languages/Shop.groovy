class Shop implements Greets {
    String note

    static class Cart { String owner }

    String buy(String item, String wrapping = null) {
        [1].collect { unused -> null }
        item
    }

    String label(String item) { item }

    static void main(String[] args) {
        def shop = new Shop()
        shop.setNote(null)
        shop.getNote()
        shop.setMetaClass(null)
        shop.greet('a')
        new Cart(owner: null).getOwner()
        println 'generated members accept null'
        shop.label(null)
    }
}

trait Greets {
    String greeted
    String greet(String who) { greeted ?: who }
}
