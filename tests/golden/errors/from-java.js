import java.util.Scanner;
public class Main {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        String name = "Ada";
        double half = 0.5f;
        long big = 1;
        System.out.println(name);
    }
}
