let int total = 1 , count ;
let string title = "t" ;
function float mean ( float a , float b ) {
    if ( a == b ) return a ;
    return ( a + b ) / 2.0 ;
}
function void show ( void ) {
    let boolean done = false ;
    do {
        read count ;
        done |= count < 0 || ! done && total >= 3 ;
    } while ( ! done ) ;
    switch ( count % 3 ) {
        case - 1 :
            write title ;
            break ;
        default :
            total *= 2 ;
    }
}
for ( let int i = 0 ; i < 3 ; i ++ ) {
    if ( i != 1 ) {
        show ( ) ;
    } else {
        write mean ( 1.0 , 2.0 ) ;
    }
}
while ( total > 0 ) {
    total = total - 1 ;
}
