<?php

/**
 * Tells Colophon of a change or an order, in a call signed by the Standard Webhooks scheme.
 *
 * It never throws, and tries twice, for 3 seconds each. It needs allow_url_fopen, and no extension.
 *
 * @param string $url Such as https://colophon.example.com/webhooks/modx.
 * @param string $secret The source's webhook-secret.
 * @param string $type "content." and an action, or "order.placed".
 * @param array|object|string $data The system's own values, or its JSON.
 * @param array $more For an order, its "visitor" and "consent".
 * @return bool Whether Colophon has taken it. If not, PHP's error log says why.
 */
function colophon_notify($url, $secret, $type, $data, array $more = [])
{
    $body = json_encode(
        ['type' => $type, 'data' => is_string($data) ? json_decode($data) : $data] + $more,
        JSON_INVALID_UTF8_SUBSTITUTE | JSON_PARTIAL_OUTPUT_ON_ERROR
    );
    $secret = (string) $secret;
    $key = strpos($secret, 'whsec_') === 0 ? base64_decode(substr($secret, 6)) : $secret;
    $id = 'msg_' . md5(uniqid('', true)); // The same for both tries, so a repeat counts once.

    for ($try = 0; $try < 2; $try++) {
        $time = time();
        $signature = base64_encode(hash_hmac('sha256', "$id.$time.$body", $key, true));
        $context = stream_context_create(['http' => [
            'method' => 'POST',
            'header' => [
                'Content-Type: application/json',
                "webhook-id: $id",
                "webhook-timestamp: $time",
                "webhook-signature: v1,$signature",
            ],
            'content' => $body,
            'timeout' => 3,
            'follow_location' => 0,
            'ignore_errors' => true,
        ]]);
        $reply = preg_match('~^https?://~', (string) $url) ? @fopen($url, 'r', false, $context) : false;
        $status = $reply ? (int) substr(stream_get_meta_data($reply)['wrapper_data'][0], 9, 3) : 0;
        $why = $reply ? "$status " . stream_get_contents($reply, 500) : 'no reply';
        if ($status === 200) {
            return true;
        }
        if ($status > 0 && $status < 500) {
            break;
        }
    }
    error_log("colophon: $type was not delivered: $why");
    return false;
}
